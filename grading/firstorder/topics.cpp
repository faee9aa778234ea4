// The first-order language's rules, one at a time.

#include "grading/firstorder/course.hpp"

namespace interpretar::grading::firstorder {
namespace {

std::string with(std::string_view definitions, std::string_view body) {
  return formatted("{{define {{{}}} for {}}}", definitions, body);
}

std::vector<std::string> alone(std::initializer_list<std::string_view> bodies) {
  std::vector<std::string> programs;
  for (const std::string_view body : bodies) programs.push_back(with("", body));
  return programs;
}

Topic arithmetic() {
  return {"arithmetic",
          {{"a number is its own value", alone({"1", "0", "1203", "-3", "1073741823"})},
           {"+ adds", alone({"{2 + 3}", "{-2 + 2}"})},
           {"- takes the right operand from the left", alone({"{5 - 2}", "{2 - 5}", "{2 - -5}"})},
           {"* multiplies", alone({"{2 * 3}", "{-2 * 3}", "{30001 * 30003}"})},
           {"an operand can be any expression",
            alone({"{{9 - 3} - 2}", "{9 - {3 - 2}}", "{{1 + 2} * {3 + 4}}"})},
           {"blanks and line ends may stand between any two tokens",
            {"{define\n\t{ }\n  for\n\n  { 1 + 2 } }"}},
           {"numbers are Racket's",
            alone({"{1/2 + 1/3}", "{0.5 * 3}", "{4611686018427387904 * 4}", "{1+2i * 2}"}),
            Standard::Strict},
           {"brackets of any shape are the same, and ; starts a comment",
            {"(define [] for (1 + 2)) ; three"},
            Standard::Strict}}};
}

Topic conditional() {
  return {"ifz",
          {{"ifz takes its first branch for 0",
            alone({"{ifz 0 then 1 else 2}", "{ifz {3 - 3} then 1 else 2}"})},
           {"ifz takes its second branch for any other number",
            alone({"{ifz 1 then 2 else 3}", "{ifz 42 then 2 else 3}", "{ifz -1 then 2 else 3}"})},
           {"ifz is an expression like any other",
            alone({"{1 + {ifz 0 then 2 else 3}}", "{ifz {ifz 0 then 1 else 0} then 2 else 3}"})},
           {"<= gives 0 exactly when it holds",
            alone({"{ifz {9 <= 10} then 1 else 2}", "{ifz {2 <= 2} then 1 else 3}",
                   "{ifz {3 <= 2} then 1 else 4}", "{ifz {-5 <= -3} then 1 else 2}",
                   "{ifz {1 <= -3} then 1 else 2}", "{ifz {{999 + 1} <= 1000} then 1 else 2}"})},
           {"<= gives 1 when it does not hold", alone({"{1 <= 2}", "{2 <= 1}"}), Standard::Strict},
           {"0.0 is zero too", alone({"{ifz 0.0 then 1 else 2}"}), Standard::Strict}}};
}

Topic definitions() {
  return {
      "let",
      {{"let names a value", alone({"{let x be 2 in x}", "{let x be 0 in x}",
                                    "{let x be 2 in {let y be 3 in {x - y}}}"})},
       {"a name is any symbol, and its case counts",
        alone({"{let letter be 1 in {let ifzero be 2 in {letter - ifzero}}}",
               "{let format be 1 in {let inner be 2 in {format - inner}}}",
               "{let n-1 be 1 in {let x2? be 2 in {n-1 - x2?}}}",
               "{let X be 1 in {let x be 2 in X}}"})},
       {"an inner name hides an outer one", alone({"{let x be 1 in {let x be 2 in x}}"})},
       {"let is not recursive", alone({"{let x be 1 in {let x be {x + 1} in x}}"})},
       {"the outer name is back when the inner one ends",
        alone({"{let x be 1 in {{let x be 2 in x} + x}}",
               "{let x be 1 in {x + {let x be 2 in x}}}"})},
       {"only ifz and let are reserved", alone({"{let then be 1 in then}"}), Standard::Strict}}};
}

Topic functions() {
  return {
      "functions",
      {{"a call evaluates the function's body",
        {with("[fun f () = 2]", "{f ()}"), with("[fun f (x) = {x * x}]", "{f (3)}"),
         with("[fun funny (x) = x]", "{funny (0)}")}},
       {"each argument goes to its parameter",
        {with("[fun f (x y) = x]", "{f (1 2)}"), with("[fun f (x y) = {x - y}]", "{f (5 2)}"),
         with("[fun f (x y z) = z]", "{f (1 2 3)}"),
         with("[fun f (a b c d) = {{a - b} * {c - d}}]", "{f (9 2 5 3)}")}},
       {"an argument can be any expression",
        {with("[fun f (x) = x]", "{f ({1 + 2})}"), with("[fun f (x) = {x + 1}]", "{f ({f (1)})}")}},
       {"a function sees all the others, before it and after it",
        {with("[fun f () = 1] [fun g () = 2]", "{f ()}"),
         with("[fun f () = 1] [fun g () = 2]", "{g ()}"),
         with("[fun f () = 1] [fun g () = {f ()}]", "{g ()}"),
         with("[fun f () = {g ()}] [fun g () = 1]", "{f ()}")}},
       {"a body is evaluated only when it is called", {with("[fun f () = {f ()}]", "1")}},
       {"functions and variables have separate names",
        {with("[fun f (f) = f]", "{let f be 2 in {f (f)}}")},
        Standard::Strict}}};
}

Topic scope() {
  return {"scope",
          {{"a parameter hides the caller's variable",
            {with("[fun f (x) = x]", "{let x be 1 in {f (2)}}")}},
           {"let hides a parameter", {with("[fun f (x) = {let x be 1 in x}]", "{f (2)}")}},
           {"arguments are evaluated among the caller's variables",
            {with("[fun f (x y) = y]", "{let x be 1 in {f (2 x)}}"),
             with("[fun f (x y) = x]", "{let y be 1 in {f (y 2)}}")}},
           {"a call leaves the caller's variables as they were",
            {with("[fun f (x) = 2]", "{let x be 1 in {{f (3)} + x}}"),
             with("[fun f (x) = 2]", "{let x be 1 in {x + {f (3)}}}")}},
           {"each call has its own parameters",
            {with("[fun f (x y) = x]", "{f (1 {f (2 3)})}"),
             with("[fun f (x y) = y]", "{f ({f (2 3)} 1)}"),
             with("[fun f (x) = x]", "{{f (1)} + {f (2)}}")}}}};
}

Topic recursion() {
  return {"recursion",
          {{"ifz evaluates only the branch that it takes",
            {with("[fun f () = {f ()}]", "{ifz 0 then 1 else {f ()}}"),
             with("[fun f () = {f ()}]", "{ifz 1 then {f ()} else 2}")}},
           {"a function can call itself",
            {with("[fun f (n) = {ifz n then 7 else {f (0)}}]", "{f (1)}"),
             with("[fun f (n) = {ifz n then 1 else {{f ({n - 1})} * n}}]", "{f (5)}"),
             with("[fun gcd (m n) = {ifz n then m else {ifz {m <= n} then {gcd (m {n - m})} "
                  "else {gcd ({m - n} n)}}}]",
                  "{gcd (81 63)}")}},
           {"functions can call one another",
            {with("[fun even (n) = {ifz n then 0 else {odd ({n - 1})}}] "
                  "[fun odd (n) = {ifz n then 42 else {even ({n - 1})}}]",
                  "{even (11)}")}}}};
}

Topic errors() {
  return {
      "errors",
      {{"a variable must be bound", alone({"x", "{{let x be 1 in x} + x}", "{let x be x in 1}"})},
       {"a body sees its parameters, and not its caller's variables",
        {with("[fun f () = x]", "{let x be 1 in {f ()}}"),
         with("[fun f () = x] [fun g (x) = {f ()}]", "{g (1)}"),
         with("[fun f (x) = 1]", "{{f (2)} + x}")}},
       {"a function must be defined", {with("", "{f ()}"), with("[fun f (x) = x]", "{g (1)}")}},
       {"a call has as many arguments as the function has parameters",
        {with("[fun f (x) = x]", "{f (1 2)}"), with("[fun f (x y) = x]", "{f (1)}"),
         with("[fun f () = 1]", "{f (2)}"), with("[fun f (x) = 1]", "{f ()}")}},
       {"an argument is evaluated even if it is not used",
        {with("[fun f (x) = 1]", "{f (y)}"), with("[fun f (x y) = x]", "{f (1 z)}")}},
       {"let evaluates its definition even if it is not used", alone({"{let x be y in 1}"})},
       {"both operands are evaluated", alone({"{0 * x}"})},
       {"code that never runs is no error", alone({"{ifz 0 then 1 else x}"}), Standard::Strict}}};
}

Topic syntaxErrors() {
  return {
      "syntax errors",
      {{"an operation has two operands, and one of the four operators between them",
        alone({"{1 +}", "{1 + 2 + 3}", "{+ 1 2}", "{4 % 2}"})},
       {"ifz and let have all their words and parts",
        alone({"{ifz 0 then 1}", "{ifz 0 else 1 then 2}", "{ifz 0 then 1 else 2 3}",
               "{let x = 1 in x}", "{let 1 be 2 in 3}"})},
       {"a definition and a call have their lists",
        {with("[fun f (x) = x]", "{f 1}"), with("[fun f x = 1]", "2"), with("[fun f (1) = 1]", "2"),
         with("[fun f (x) 1]", "2"), with("[fun f () = {1 +}]", "2")}},
       {"a program is {define {…} for e}",
        {"{define {} in 1}", "{define {} for}", "{define {} for 1 2}"}},
       {"no function and no parameter is named twice",
        {with("[fun f () = 1] [fun f () = 2]", "3"), with("[fun f (x x) = 1]", "2")},
        Standard::Strict}}};
}

}  // namespace

Topics topics() {
  return {arithmetic(), conditional(), definitions(), functions(),
          scope(),      recursion(),   errors(),      syntaxErrors()};
}

}  // namespace interpretar::grading::firstorder
