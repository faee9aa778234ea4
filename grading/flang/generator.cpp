// N is a number, F a function, P a pair, and A anything. Each level adds to the one before it.

#include "grading/flang/course.hpp"

namespace interpretar::grading::flang {

Generator generator(Variant variant) {
  Generator it{{"N"},
               {{'K', {"1", "0", "2", "3", "-1", "10"}},
                {'O', {"+", "-", "*", "/"}},
                {'N', {"K", "K", "{O N N}", "{O N N}", "{O N N}"}}},
               6};
  if (variant.level != Level::Ae) {
    it.starts = {"{with {x K} {with {y K} N}}"};
    it.productions['N'].front() = "V";
    it.productions['V'] = {"x", "y", "2"};
    it.add({{'N', {"V", "{with {x N} N}", "{with {y N} N}", "{with {z A} N}", "A"}},
            {'A', {"0", "N", "N", "z"}}});
  }
  if (variant.level >= Level::Fun) {
    it.starts = {"{with {x K} {with {y K} {with {f {fun {y} {+ x y}}} N}}}"};
    it.add({{'N', {"{with {f F} N}", "{call F N}", "{call F N}", "{call F N}", "{call A A}"}},
            {'A', {"F"}},
            {'F',
             {"f", "{fun {x} N}", "{fun {y} N}", "{fun {z} A}", "{with {x N} F}",
              "{call {fun {y} F} N}", "{call {fun {f} F} F}"}}});
  }
  if (variant.hasPairs()) {
    it.add({{'N', {"{first P}", "{with {p P} {O {first p} {call {second p} N}}}"}},
            {'A', {"P"}},
            {'F', {"{second P}", "{second A}"}},
            {'P', {"{cons x f}", "{cons N F}", "{cons A A}", "{with {x N} P}"}}});
  }
  if (variant.standard == Standard::Strict) {
    it.add({{'K', {"-1/3", "4611686018427387903"}}});
    if (variant.level >= Level::Fun)
      it.starts.emplace_back("{with {x 3} {with {f {fun {y} {+ x y}}} A}}");
  }
  return it;
}

}  // namespace interpretar::grading::flang
