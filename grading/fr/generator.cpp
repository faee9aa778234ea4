// I is an integer, B a boolean, S a sequence of integers and F a function of one. Q is a fraction
// and C a complex number; X is an exception.

#include "grading/fr/course.hpp"

namespace interpretar::grading::fr {
namespace {

Productions ofBothEditions() {
  return {{'R', {"I", "I", "B", "S"}},
          {'N', {"(zz 1)", "(zz 0)", "(zz 2)", "(zz -3)", "(zz 10)"}},
          {'I',
           {R"((valof "x"))", "N", "(add I I)", "(mul I I)", "(~ I)", "(if-then-else B I I)",
            "(left (.. I S))", R"((vars "x" I I))", R"((vars (list "y" "x") (list N N) I))",
            "(call F (list I))", R"((vars "g" F (vars "x" I (call (valof "g") (list N)))))",
            R"((vars "p" (proc "" (valof "x")) (vars "x" I (call (valof "p") null))))",
            R"((folding (fun "" (list "x" "y") (add (valof "y") I)) I S))"}},
          {'B',
           {"(true)", "(false)", "(leq? I I)", "(leq? B B)", "(leq? S S)", "(=? I I)", "(gt? I I)",
            "(add B B)", "(mul B B)", "(~ B)", "(is-empty? S)", "(all? (.. B (.. B (empty))))",
            "(any? (.. B (.. B (empty))))"}},
          {'S',
           {"(.. N (empty))", "(empty)", "(.. I S)", "(.. I S)", "(add S S)", "(inv S)",
            "(right (.. I S))", "(mapping F S)", R"((filtering (fun "" (list "x") B) S))"}},
          {'F', {R"((fun "" (list "x") I))", R"((fun "f" (list "y") (add (valof "y") I)))"}}};
}

Productions ofFractions() {
  return {{'R', {"Q", "C"}},
          {'I', {"(rounding Q)", "(denominator Q)"}},
          {'B', {"(leq? Q I)"}},
          {'Q',
           {"(qq (zz 1) (zz 2))", "(qq (zz -2) (zz 3))", "(add Q Q)", "(add I Q)", "(mul Q I)",
            "(mul Q Q)", "(~ Q)", "(re C)", "(im C)"}},
          {'C', {"(cc Q Q)", "(add C Q)", "(mul C C)", "(mul I C)", "(~ C)"}}};
}

// At most one exception is ever in flight, so the order of evaluation makes no difference.
Productions ofExceptions() {
  return {{'R', {"(add I (trigger X))", "(handle X (mul (trigger X) I) I)"}},
          {'I', {R"((handle (exception "a") (if-then-else B I (trigger (exception "a"))) I))"}},
          {'S', {"(binary (int 11))"}},
          {'X', {R"((exception "a"))", R"((exception "b"))"}}};
}

}  // namespace

Generator generator(Edition edition) {
  Generator it{{R"((vars "x" N R))"}, ofBothEditions(), 5};
  for (auto& [letter, options] : it.productions) {
    for (std::string& option : options) option = inEdition(edition, option);
  }
  it.add(edition == Edition::Of2019 ? ofFractions() : ofExceptions());
  return it;
}

}  // namespace interpretar::grading::fr
