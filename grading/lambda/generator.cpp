// I is an int, B a bool, F an int->int and G an int->int->int. T is a term made with no thought of
// types, so that inference has to find one or refuse it.

#include "grading/lambda/course.hpp"

namespace interpretar::grading::lambda {

Generator generator(Standard standard) {
  const std::string typed = "let x = N in let f = (plus x) in R end end;";
  Generator it{{typed, typed, "lambda x.lambda y.lambda f.T;"},
               {{'R', {"I", "I", "I", "B", "F"}},
                {'N', {"1", "0", "2", "3", "10"}},
                {'W', {"x", "x", "5"}},
                {'I',
                 {"W", "N", "((plus I) I)", "(neg I)", "(F I)", "(F I)", "((G I) I)",
                  "(((if B) I) I)", "((((if B) F) F) I)", "let x = I in I end",
                  "let f = F in I end", "let c = if in (((c B) I) I) end", "let plus = G in I end",
                  "(lambda f.I F)", "(lazy f.I F)", "(lazy z.I (rec g.lambda n.(neg (g n)) I))",
                  "let i = lambda z.z in ((i F) (i I)) end"}},
                {'B', {"((eq x) 3)", "((lt I) I)", "((eq I) I)", "(((if B) B) B)"}},
                {'F',
                 {"f", "neg", "(G I)", "lambda x.I", "lazy x.I", "lazy y.I", "((if B) I)",
                  "rec g.lambda x.(((if ((lt x) 1)) I) ((plus (g ((plus x) (neg 3)))) I))"}},
                {'G', {"plus", "(if B)", "lambda y.F", "lazy x.F", "lambda x.lazy y.I"}},
                {'V', {"x", "y", "f"}},
                {'T',
                 {"V", "V", "V", "N", "(V T)", "(V T)", "(T T)", "lambda V.T", "lambda V.T",
                  "lazy V.T", "let V = T in T end", "let V = lambda V.T in T end",
                  "rec f.lambda V.T", "(neg T)", "(((if ((eq 1) 1)) T) T)"}}},
               6};
  if (standard == Standard::Strict) {
    it.add({{'N', {"4611686018427387903"}},
            {'I', {"(G I I)", "(if B I I)", "rec x.I", "let if = lambda b.G in (if B I I) end"}},
            {'F', {"rec f.F"}},
            {'T', {"rec V.T"}}});
  }
  return it;
}

}  // namespace interpretar::grading::lambda
