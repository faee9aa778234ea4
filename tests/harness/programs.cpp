#include "tests/harness/programs.hpp"

#include "tests/harness/choose.hpp"

namespace interpretar::test {
namespace {

// I is an integer, B a boolean, L a list, F a function of one argument, G one of two, H one of
// three, and A anything.
std::string anyMelon() {
  return derive("let x = 3 in let xs = [1, 2] in let f = fun y -> x + y nuf in R tel tel tel",
                {{'R', {"I", "I", "I", "B", "L", "I::B::L", "A"}},
                 {'A', {"0", "I", "B", "L", "F", "G", "nada", "(A A)", "(A::A)", "(1 / 0)"}},
                 {'I',
                  {"x",
                   "2",
                   "4611686018427387903",
                   "(I + I)",
                   "(I - I)",
                   "(I * I)",
                   "(I / I)",
                   "(-I)",
                   "(F I)",
                   "(F I)",
                   "(G L I)",
                   "(G L I)",
                   "(G A A)",
                   "(H I L I)",
                   "(H I A A)",
                   "if B then I else I fi",
                   "let x = A in I tel",
                   "let y = I in let x = y in I tel tel",
                   "let y = F in let f = y in I tel tel",
                   "let y = L in let x::xs = y in I tel tel",
                   "let [y, y] = [I, I] in y tel",
                   "let g::h = F::fun 0 -> I | y -> g y nuf in h I tel",
                   "let g = G L in g I + g I tel",
                   "(fun x -> F nuf I I)",
                   "A"}},
                 {'B',
                  {"true", "false", "(I < I)", "(I <= I)", "(I > I)", "(I >= I)", "(I = I)",
                   "(B <> B)", "(A = A)", "(B /\\ B)", "(B \\/ B)", "(!B)"}},
                 {'L',
                  {"xs", "[]", "(I::L)", "[I, I]", "(fun [] -> L | x::xs -> I::L nuf L)",
                   "let m = fun g [] -> [] | g y::ys -> g y::m g ys nuf in m F L tel"}},
                 {'F',
                  {"f", "fun x -> I nuf", "fun 0 -> I | 2 -> I | _ -> I nuf", "fun 3 -> I nuf",
                   "(G L)", "(H I L)", "fun 4611686018427387904 -> I | true -> I | x -> I nuf"}},
                 {'G',
                  {"fun _ y -> y nuf", "fun [] x -> I | x::xs _ -> I nuf", "fun x::_ x -> I nuf",
                   "fun [_] 2 -> I | [x, _] _ -> I | [] _ -> I nuf", "(H I)",
                   "let s = fun [] a -> a | x::xs a -> s xs (a + I) nuf in s tel"}},
                 {'H',
                  {"fun _ _ y -> y nuf", "fun 2 [] x -> I | x y::_ _ -> I nuf",
                   "fun 3 _ _ -> I | 2 xs x -> I nuf", "fun x -> G nuf"}}},
                6);
}

// I is an integer, B a boolean, F an int->int, G an int->int->int.
std::string anyLambda() {
  return derive(
      "let x = 3 in let f = (plus x) in R end end",
      {{'R', {"I", "I", "I", "B", "F"}},
       {'I',
        {"x", "2", "4611686018427387903", "(plus I I)", "(neg I)", "(F I)", "(F I)", "(G I I)",
         "(if B I I)", "(if B F F I)", "let x = I in I end", "let f = F in I end", "rec x.I",
         "let if = lambda b.G in (if B I I) end", "let c = if in (c B I I) end",
         "let plus = G in I end", "(lambda f.I F)", "(lazy f.I F)"}},
       {'B', {"(eq x 3)", "(lt I I)", "(eq I I)", "(if B B B)"}},
       {'F',
        {"f", "neg", "(G I)", "lambda x.I", "lazy x.I", "lazy y.I", "(if B I)", "rec f.F",
         "rec g.lambda x.(if (lt x 1) I (if (lt 3 x) I (g (plus x (neg 1)))))"}},
       {'G', {"plus", "(if B)", "lambda y.F", "lazy x.F", "lambda x.lazy y.I"}}},
      6);
}

std::string anyFirstOrder() {
  return derive(
      "{define {[fun f (x y) = E] [fun g (y x) = {ifz {x <= 0} then E else {g (E {x - 1})}}]"
      " [fun h () = N]} for {let x be 2 in {let y be N in C}}}",
      {{'N', {"1", "0", "2", "0.0", "-1/2", "1e308", "+nan.0", "2+i", "4611686018427387903"}},
       {'E',
        {"x", "y", "N", "{E + E}", "{E - E}", "{E * E}", "{E <= E}", "{h ()}",
         "{ifz E then E else E}", "{ifz {E <= E} then E else E}", "{let x be E in E}"}},
       {'C',
        {"x", "E", "{f (C C)}", "{g (C 3)}", "{C + C}", "{let y be C in C}",
         "{ifz C then C else W}", "{ifz C then C else C}"}},
       {'W', {"z", "C", "{f (W)}", "{k (W)}"}}},
      5);
}

// N is a number, F a function, P a pair, and A anything.
std::string anyFlang() {
  return derive(
      "{with {x 3} {with {f {fun {y} {+ x y}}} {with {p {cons 1 f}} A}}}",
      {{'A', {"0", "N", "N", "N", "F", "P", "z", "y"}},
       {'N',
        {"x", "0.5", "-1/3", "4611686018427387903", "{+ N N}", "{- N N}", "{* N N}", "{/ N N}",
         "{with {x N} N}", "{with {y A} N}", "{with {z N} N}", "{with {f F} N}", "{with {p P} N}",
         "{call F N}", "{call F N}", "{first P}", "{call A A}", "A"}},
       {'F',
        {"f", "{fun {x} N}", "{fun {y} N}", "{fun {z} A}", "{with {x N} F}", "{call {fun {y} F} A}",
         "{second P}", "{second A}"}},
       {'P', {"p", "{cons N F}", "{cons A A}", "{with {x N} P}"}}},
      7);
}

}  // namespace

std::string anyProgram(const std::string& language) {
  static const std::map<std::string, std::string (*)()> generators{{"melon", anyMelon},
                                                                   {"lambda", anyLambda},
                                                                   {"firstorder", anyFirstOrder},
                                                                   {"flang", anyFlang}};
  return generators.at(language)();
}

}  // namespace interpretar::test
