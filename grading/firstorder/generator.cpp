// E is an expression with no call, D one that may call f and h, and C one that may call all three.

#include "grading/firstorder/course.hpp"

namespace interpretar::grading::firstorder {

Generator generator(Standard standard) {
  Generator it{
      {"{define {[fun f (x y) = E] [fun g (y x) = {ifz {x <= 0} then D else {g (D {x - 1})}}]"
       " [fun h () = N]} for {let x be 2 in {let y be N in C}}}",
       "{define {[fun h () = {f (N N)}] [fun f (y x) = E]} for {let y be 3 in {let x be N in D}}}"},
      {{'N', {"1", "0", "2", "3", "-1", "10"}},
       {'O', {"+", "-", "*"}},
       {'V', {"x", "y", "3"}},
       {'E',
        {"V", "V", "N", "{E O E}", "{E O E}", "{ifz E then E else E}",
         "{ifz {E <= E} then E else E}", "{let x be E in E}", "{let y be E in E}"}},
       {'D', {"V", "E", "{f (D D)}", "{f (D D)}", "{h ()}", "{D O D}", "{let x be D in D}"}},
       {'C',
        {"V", "{f (C C)}", "{g (C 3)}", "{g (C N)}", "{C O C}", "{let y be C in C}",
         "{ifz C then C else W}", "{ifz C then C else C}"}},
       {'W', {"x", "z", "C", "{f (W)}", "{k (W)}"}}},
      5};
  if (standard == Standard::Strict) {
    it.add({{'N', {"0.0", "-1/2", "1e308", "+nan.0", "2+i", "4611686018427387903"}},
            {'O', {"<="}},
            {'E', {"{h ()}", "{let f be E in f}"}}});
  }
  return it;
}

}  // namespace interpretar::grading::firstorder
