// FR's rules, one at a time.

#include "grading/fr/course.hpp"

namespace interpretar::grading::fr {
namespace {

// What both editions have. They are written in 2019's words.
Topic control() {
  return {
      "control",
      {{"a value is itself", {"(zz 1)", "(zz -12)", "(true)", "(false)", "(empty)"}},
       {"a pair evaluates both parts",
        {"(.. (~ (zz 1)) (.. (~ (true)) (empty)))", "(.. (zz 1) (zz 2))"}},
       {"if-then-else takes all but (false) for true, and evaluates one branch",
        {"(if-then-else (true) (zz 1) (zz 2))", "(if-then-else (false) (zz 1) (zz 2))",
         "(if-then-else (zz 0) (zz 1) (zz 2))",
         "(if-then-else (empty) (zz 1) (add (true) (zz 2)))"}},
       {"each kind has its test",
        {"(is-zz? (add (zz 1) (zz 2)))", "(is-zz? (true))", "(is-bool? (false))",
         "(is-bool? (zz 0))", "(is-empty? (empty))", "(is-empty? (.. (zz 1) (empty)))",
         "(is-seq? (.. (zz 1) (zz 2)))", "(is-proper-seq? (.. (zz 1) (empty)))",
         "(is-proper-seq? (.. (zz 1) (zz 2)))"}},
       {"add is a sum, a disjunction or a concatenation",
        {"(add (zz 2) (zz -5))", "(add (false) (true))", "(add (false) (false))",
         "(add (.. (zz 1) (empty)) (.. (zz 2) (empty)))", "(add (empty) (.. (zz 2) (empty)))"}},
       {"mul is a product or a conjunction",
        {"(mul (zz 4294967296) (zz -4294967296))", "(mul (true) (false))", "(mul (true) (true))"}},
       {"the order is that of integers, of implication, or of length",
        {"(leq? (zz 2) (zz 2))", "(leq? (zz 3) (zz 2))", "(leq? (false) (true))",
         "(leq? (true) (false))", "(leq? (.. (zz 5) (empty)) (.. (zz 1) (empty)))",
         "(leq? (.. (zz 1) (empty)) (empty))"}},
       {"equality compares values",
        {"(=? (add (zz 1) (zz 1)) (zz 2))", "(=? (.. (zz 1) (empty)) (.. (zz 2) (empty)))"}},
       {"a pair has two parts",
        {"(left (.. (zz 1) (empty)))", "(right (.. (zz 1) (.. (zz 2) (empty))))"}},
       {"all and any take all but (false) for true",
        {"(all? (.. (true) (.. (zz 0) (empty))))", "(all? (.. (true) (.. (false) (empty))))",
         "(any? (.. (false) (.. (zz 0) (empty))))", "(any? (.. (false) (empty)))"}}}};
}

Topic variables() {
  return {"variables",
          {{"vars names one value or several",
            {R"((vars "x" (add (zz 1) (zz 2)) (valof "x")))",
             R"((vars (list "x" "y") (list (zz 1) (~ (zz 2))) (.. (valof "x") (valof "y"))))"}},
           {"an inner name hides an outer one, until it ends",
            {R"((vars "x" (zz 1) (vars "x" (add (valof "x") (zz 1)) (valof "x"))))",
             R"((vars "x" (zz 1) (.. (vars "x" (zz 2) (valof "x")) (valof "x"))))"}}}};
}

Topic functions() {
  return {
      "functions",
      {{"each argument goes to its parameter",
        {R"((call (fun "" null (zz 1)) null))",
         R"((call (fun "" (list "x" "y") (.. (valof "y") (valof "x"))) (list (zz 1) (~ (zz 2)))))",
         R"((vars "x" (zz 1) (call (fun "" (list "x" "y") (valof "y")) (list (zz 2) (valof "x")))))"}},
       {"a function sees the variables of the place where it was made",
        {R"((vars "x" (zz 1) (vars "f" (fun "" null (valof "x")) (vars "x" (zz 2) (call (valof "f") null)))))"}},
       {"a procedure sees the variables of the place where it is called",
        {R"((vars "x" (zz 1) (vars "p" (proc "" (valof "x")) (vars "x" (zz 2) (call (valof "p") null)))))"}},
       {"a function or a procedure sees its own name, unless a parameter hides it",
        {R"((call (fun "f" (list "n") (if-then-else (leq? (valof "n") (zz 1)) (zz 1) (mul (call (valof "f") (list (add (valof "n") (zz -1)))) (valof "n")))) (list (zz 5))))",
         R"((vars "n" (true) (call (proc "p" (if-then-else (valof "n") (vars "n" (false) (call (valof "p") null)) (zz 7))) null)))",
         R"((call (fun "f" (list "f") (valof "f")) (list (zz 1))))"}},
       {"a closure keeps only the variables that it needs",
        {R"((vars "x" (zz 1) (vars "y" (zz 2) (fun "f" (list "y") (add (valof "x") (valof "y"))))))",
         R"((vars "x" (zz 1) (vars "x" (zz 2) (fun "f" null (valof "x")))))",
         R"((vars "x" (zz 1) (fun "f" null (vars "x" (zz 2) (valof "x")))))"}}}};
}

Topic macros() {
  const std::string three = "(.. (zz 1) (.. (zz 2) (.. (zz 3) (empty))))";
  return {
      "macros",
      {{"greater is the opposite of the order", {"(gt? (zz 2) (zz 1))", "(gt? (zz 2) (zz 2))"}},
       {"a sequence can be reversed", {"(inv " + three + ")"}},
       {"mapping, filtering and folding are ML's",
        {R"((mapping (fun "" (list "x") (~ (valof "x"))) )" + three + ")",
         R"((filtering (fun "" (list "x") (leq? (zz 2) (valof "x"))) )" + three + ")",
         R"((folding (fun "" (list "x" "y") (.. (valof "x") (valof "y"))) (empty) )" + three + ")",
         R"((mapping (fun "" (list "x") (valof "x")) (empty)))"}}}};
}

Topic fractions() {
  const std::string half = "(qq (zz 1) (zz 2))";
  const std::string z = "(cc " + half + " (qq (zz -3) (zz 4)))";
  return {
      "fractions",
      {{"a result has the wider kind, and is in lowest terms",
        {"(add " + half + " (qq (zz 1) (zz 6)))", "(add " + half + " " + half + ")",
         "(mul (zz 0) " + half + ")", "(add (zz 1) " + z + ")", "(mul " + z + " " + z + ")"}},
       {"no integer is a fraction, and no fraction is complex",
        {"(is-qq? (zz 1))", "(is-qq? " + half + ")", "(is-cc? " + half + ")",
         "(is-cc? " + z + ")"}},
       {"fractions are ordered",
        {"(leq? " + half + " (zz 1))", "(leq? " + half + " (qq (zz 1) (zz 3)))"}},
       {"a half is rounded to the even side",
        {"(rounding (qq (zz 5) (zz 2)))", "(rounding (qq (zz 7) (zz 2)))",
         "(rounding (qq (zz -5) (zz 3)))"}},
       {"~ negates a fraction, and conjugates a complex number",
        {"(~ " + half + ")", "(~ " + z + ")"}},
       {"a number has two parts",
        {"(numerator " + half + ")", "(denominator " + half + ")", "(re " + z + ")",
         "(im " + z + ")"}},
       {"inv gives the reciprocal", {"(inv (zz 2))", "(inv " + half + ")", "(inv " + z + ")"}}}};
}

Topic exceptions() {
  return {
      "exceptions",
      {{"an exception is a value until it is triggered",
        {R"((?exception (exception "a")))", R"((add (int 1) (trigger (exception "a"))))",
         R"((vars "x" (trigger (exception "a")) (int 1)))"}},
       {"handle catches the exception that it names",
        {R"((handle (exception "a") (trigger (exception "a")) (int 2)))",
         R"((handle (exception "a") (trigger (exception "b")) (int 2)))",
         R"((handle (exception "a") (int 1) (int 2)))",
         R"((handle (exception "add: wrong argument type") (add (int 1) (true)) (int 2)))"}},
       {"a wrong operand triggers an exception",
        {"(add (int 1) (true))", "(mul (empty) (empty))", "(?leq (int 1) (true))", "(~ (empty))",
         "(head (int 1))", "(tail (empty))", "(?all (int 1))", "(trigger (int 1))",
         "(call (int 1) null)"}},
       {"so does a wrong name or call",
        {R"((valof "x"))", R"((fun "f" null (valof "x")))", R"((fun "f" (list "x" "x") (int 1)))",
         R"((vars (list "x" "x") (list (int 1) (int 2)) (int 3)))",
         R"((call (fun "f" null (int 1)) (list (int 2))))"}},
       {"binary gives a positive integer's bits", {"(binary (int 1))", "(binary (int 6))"}}}};
}

}  // namespace

Topics topics(Edition edition) {
  Topics topics{control(), variables(), functions(), macros()};
  for (Topic& topic : topics) {
    for (Rule& rule : topic.rules) {
      for (std::string& term : rule.programs) term = inEdition(edition, term);
    }
  }
  topics.push_back(edition == Edition::Of2019 ? fractions() : exceptions());
  return topics;
}

}  // namespace interpretar::grading::fr
