// I is an integer, B a boolean, L a list, F a function of one argument, G one of two, H one of
// three, and A anything. Each name keeps its type wherever it is bound, so most programs give a
// value.

#include "grading/melon/course.hpp"

namespace interpretar::grading::melon {
namespace {

Productions fromTheStatement() {
  return {
      {'R', {"I", "I", "I", "B"}},
      {'V', {"x", "y", "2"}},
      {'N', {"1", "2", "3", "7", "10"}},
      {'A', {"2", "(I)", "(B)", "L", "F", "G", "nada", "(A A)", "(A::A)"}},
      {'I',
       {"V",
        "V",
        "N",
        "I + I",
        "I - I",
        "(I - I)",
        "I * I",
        "I / N",
        "(-I)",
        "F (I)",
        "F (I)",
        "G L (I)",
        "G L (I)",
        "G A A",
        "H (I) L (I)",
        "if B then I else I fi",
        "let x = N in I tel",
        "let z = A in I tel",
        "let z = I in let x = z in I tel tel",
        "let z = F in let f = z in I tel tel",
        "let z = L in let y::xs = z in I tel tel",
        "let g::h = F::fun 1 -> I | y -> g y nuf in h (I) tel",
        "let g = G L in g (I) + g (I) tel",
        "fun x -> F nuf (I) (I)",
        "A"}},
      {'B',
       {"true", "false", "I < I", "I <= I", "I > I", "I >= I", "I = I", "I <> I", "(B) <> (B)",
        "(B) = (B)", "B /\\ B", "B \\/ B", "(B \\/ B)", "!B"}},
      {'L',
       {"xs", "[]", "((I)::L)", "(N::N::L)", "(fun [] -> L | x::xs -> (I)::L nuf L)",
        "let m = fun g [] -> [] | g z::zs -> g z::m g zs nuf in m F L tel"}},
      {'F',
       {"f", "fun x -> I nuf", "fun y -> I nuf", "fun N -> I | N -> I | z -> I nuf",
        "fun true -> I | [] -> I | x -> I nuf", "fun N -> I nuf", "(G L)", "(H (I) L)"}},
      {'G',
       {"fun z y -> y nuf", "fun [] x -> I | x::xs z -> I nuf", "fun x::N::z y -> I | z w -> I nuf",
        "fun z::[] N -> I | (x::N::xs) z -> I | xs y -> I nuf", "(H (I))",
        "let s = fun [] a -> a | x::xs a -> s xs (a + I) nuf in s tel"}},
      {'H',
       {"fun w z y -> y nuf", "fun N [] x -> I | x y::z w -> I nuf",
        "fun N z N -> I | x z N -> I | y xs w -> I nuf", "fun x -> G nuf"}}};
}

Productions fromOurRulings() {
  return {{'R', {"L", "(I)::(B)::L", "A"}},
          {'N', {"0", "4611686018427387903", "4611686018427387904"}},
          {'A', {"(1 / 0)"}},
          {'I', {"I / I", "H (I) A A", "let x = A in I tel", "let [y, y] = [I, I] in y tel"}},
          {'B', {"True", "A = A"}},
          {'L', {"[I, I]"}},
          {'F', {"fun 0 -> I | _ -> I nuf"}},
          {'G', {"fun x::_ x -> I nuf", "fun [_] 2 -> I | [x, _] _ -> I | [] _ -> I nuf"}},
          {'H', {"fun 3 _ _ -> I | 2 xs x -> I nuf"}}};
}

}  // namespace

Generator generator(Standard standard) {
  Generator it{{"let x::y::xs = N::N::N::N::[] in let f = fun y -> x + y nuf in R tel tel",
                "fun x y xs f -> R nuf N N (N::[]) fun x -> x * 2 nuf"},
               fromTheStatement(),
               6};
  if (standard == Standard::Strict) it.add(fromOurRulings());
  return it;
}

}  // namespace interpretar::grading::melon
