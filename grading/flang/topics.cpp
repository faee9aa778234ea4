// The rules of AE, WAE and FLANG, one at a time.

#include "grading/flang/course.hpp"

namespace interpretar::grading::flang {
namespace {

Topic arithmetic() {
  return {"arithmetic",
          {{"a number is its own value", {"1", "0", "1203", "-3", "1073741823"}},
           {"+ adds", {"{+ 2 3}", "{+ -2 2}"}},
           {"- takes the second operand from the first", {"{- 5 2}", "{- 2 5}", "{- 2 -5}"}},
           {"* multiplies", {"{* 2 3}", "{* -2 3}", "{* 30001 30003}"}},
           {"/ divides, and does not round",
            {"{/ 6 2}", "{/ 0 2}", "{* {/ 7 2} 2}", "{/ -7 2}", "{/ 1 3}"}},
           {"an operand can be any expression",
            {"{- {- 9 3} 2}", "{- 9 {- 3 2}}", "{* {+ 1 2} {/ 8 4}}"}},
           {"blanks and line ends may stand between any two tokens, or none",
            {"{ +\n\t1\n\n  2 }", "{+{* 2 3}{- 5 1}}"}},
           {"numbers are Racket's", {"{+ 1/2 1/3}", "{* 4611686018427387904 4}"}, Standard::Strict},
           {"dividing by zero is an error", {"{/ 1 0}"}, Standard::Strict}}};
}

Topic arithmeticSyntax(Level level) {
  Topic topic{
      "syntax of arithmetic",
      {{"an operator takes exactly two operands", {"{+ 1}", "{- 1}", "{* 1 2 3}", "{+ 1 2 3}"}},
       {"a form starts with its operator, and ends with its bracket",
        {"{1 + 2}", "{}", "{1}", "{max 1 2}", "{+ 1 2"}}}};
  if (level != Level::Flang) {
    topic.rules.push_back({"the forms of a later level are refused",
                           {level == Level::Ae    ? "{with {x 1} x}"
                            : level == Level::Wae ? "{call {fun {x} x} 1}"
                                                  : "{first {cons 1 2}}"},
                           Standard::Strict});
  }
  return topic;
}

Topic names() {
  return {"with",
          {{"with names a value",
            {"{with {x 2} x}", "{with {x 0} x}", "{with {x {+ 1 2}} {* x x}}",
             "{with {x 2} {with {y 3} {- x y}}}"}},
           {"a name is seen in every part of the body",
            {"{with {x 2} {+ x x}}", "{with {x 2} {- x {- 1 x}}}", "{with {x 2} {/ x x}}",
             "{with {x 2} {with {y x} y}}", "{with {x 2} {with {y 3} x}}"}},
           {"a name is any symbol, and its case counts",
            {"{with {within 1} {with {funny 2} {with {caller 4} {- within {* funny caller}}}}}",
             "{with {n-1 1} {with {x2? 2} {- n-1 x2?}}}", "{with {X 1} {with {x 2} X}}",
             "{with {x 1} {with {xx 2} {- xx x}}}"}},
           {"an inner name hides an outer one", {"{with {x 1} {with {x 2} x}}"}},
           {"with is not recursive: its named expression sees the outer name",
            {"{with {x 1} {with {x {+ x 1}} x}}", "{with {x 5} {with {x x} x}}"}},
           {"the outer name is back when the inner one ends",
            {"{with {x 1} {+ {with {x 2} x} x}}", "{with {x 1} {+ x {with {x 2} x}}}"}},
           {"a named expression sees the names of its own place",
            {"{with {x 1} {with {y {+ x 1}} {with {x 5} y}}}"}},
           {"a word is special only at the head of a form",
            {"{with {with 1} with}"},
            Standard::Strict}}};
}

Topic nameErrors(Model model) {
  return {"errors of names",
          {{"a name must be bound",
            {"x", "{with {x 1} y}", "{+ {with {x 1} x} x}", "{with {x x} x}", "{* 0 x}",
             "{with {y x} {with {x 1} y}}"}},
           {model == Model::Lazy ? "with does not evaluate a named expression that is not used"
                                 : "with evaluates its named expression even if it is not used",
            {"{with {x y} 1}"}},
           {"with has one name, one named expression and one body",
            {"{with {x 1}}", "{with x 1 x}", "{with {x} 1}", "{with {1 2} 3}", "{with {x 1 2} x}",
             "{with {x 1} x x}"}}}};
}

Topic functions() {
  return {
      "functions",
      {{"call evaluates the function's body with the argument",
        {"{call {fun {x} 1} 2}", "{call {fun {x} {* x x}} {+ 1 2}}"}},
       {"the function of a call can be any expression",
        {"{with {f {fun {x} {+ x 1}}} {call f {call f 1}}}", "{call {with {y 1} {fun {x} x}} 2}",
         "{call {call {fun {x} {fun {y} y}} 1} 2}"}},
       {"a function can be an argument",
        {"{call {fun {f} {call f 2}} {fun {x} {* x 3}}}",
         "{call {call {fun {f} {call f f}} {fun {x} x}} 2}"}},
       {"a name is seen inside fun and call",
        {"{with {x 2} {call {fun {y} x} 3}}", "{with {x 2} {call {fun {y} y} x}}"}},
       {"a parameter hides an outer name, until the call ends",
        {"{with {x 1} {call {fun {x} x} 2}}", "{with {x 1} {+ {call {fun {x} x} 2} x}}",
         "{with {x 1} {+ x {call {fun {x} x} 2}}}", "{call {call {fun {x} {fun {x} x}} 1} 2}"}},
       {"an argument is evaluated among the caller's names",
        {"{with {f {fun {y} y}} {with {x 2} {call f x}}}",
         "{with {x 1} {call {fun {x} x} {+ x 1}}}"}},
       {"each call has its own parameter", {"{with {f {fun {x} x}} {+ {call f 1} {call f 2}}}"}},
       {"a body is evaluated only when it is called", {"{with {f {fun {x} y}} 1}"}},
       {"a function is printed as its text",
        {"{with {x 1} {fun {y} {+ x y}}}"},
        Standard::Strict}}};
}

Topic scope(Model model) {
  return {"scope",
          {{model == Model::Dynamic ? "a function sees the names of the place where it is called"
                                    : "a function sees the names of the place where it was made",
            {"{with {x 1} {call {with {x 2} {fun {y} x}} 3}}",
             "{with {x 1} {with {f {fun {y} x}} {with {x 2} {call f 3}}}}",
             "{call {with {x 1} {fun {y} x}} 2}", "{call {call {fun {x} {fun {y} x}} 1} 2}",
             "{with {f {fun {y} x}} {with {x 7} {call f 1}}}",
             "{with {x 1} {with {f {fun {y} x}} {call {fun {x} {call f 3}} 2}}}",
             "{with {f {fun {x} 1}} {with {f {fun {x} f}} {+ {call {call f 2} 3} 4}}}"}},
           {"a later call does not change what an earlier one gave",
            {"{with {k {fun {x} {fun {y} x}}} {with {a {call k 1}} {with {b {call k 2}} {call a "
             "3}}}}"}}}};
}

Topic functionErrors(Model model) {
  return {"errors of functions",
          {{"only a function can be called", {"{call 1 2}", "{call {call {fun {x} x} 1} 2}"}},
           {"arithmetic takes only numbers",
            {"{+ {fun {x} x} 1}", "{- 1 {fun {x} x}}", "{* 0 {fun {x} x}}", "{/ {fun {x} x} 1}"}},
           {"a parameter is not seen outside its function", {"{+ {call {fun {x} x} 1} x}"}},
           {model == Model::Lazy ? "an argument that is not used is not evaluated"
                                 : "an argument is evaluated even if it is not used",
            {"{call {fun {x} 1} y}", "{call {fun {x} 1} {call 2 3}}"}},
           {"fun has one parameter and one body, and call one argument",
            {"{call {fun x x} 1}", "{call {fun {x y} x} 1}", "{with {f {fun {} 1}} 2}",
             "{with {f {fun {1} 1}} 2}", "{call {fun {x} 1}}", "{call {fun {x} x} 1 2}",
             "{{fun {x} x} 1}", "{with {f {fun {x} {+ 1}}} 2}"}},
           {"a call checks its function before it evaluates its argument",
            {"{call 1 x}", "{+ {fun {y} y} x}"},
            Standard::Strict}}};
}

Topic pairs(Model model) {
  return {
      "pairs",
      {{"first gives a pair's first part", {"{first {cons 1 2}}"}},
       {"second gives a pair's second part", {"{second {cons 1 2}}"}},
       {"a part can be any value",
        {"{first {second {cons 1 {cons 2 3}}}}", "{call {first {cons {fun {x} x} 1}} 2}",
         "{with {p {cons 1 3}} {- {first p} {second p}}}"}},
       {"a pair's parts see the names of the place where it was made",
        {"{with {x 1} {with {p {cons {+ x 1} x}} {with {x 5} {* {first p} {second p}}}}}"}},
       {"a pair is no number and no function, and nothing else is a pair",
        {"{first 1}", "{second {fun {x} x}}", "{+ {cons 1 2} 3}", "{call {cons 1 2} {fun {x} 3}}"}},
       {model == Model::Lazy ? "a part that is not used is not evaluated"
                             : "cons evaluates both its parts",
        {"{first {cons 1 x}}", "{second {cons x 1}}"}},
       {"a pair is printed as a cons", {"{cons 1 {cons 2 3}}"}, Standard::Strict}}};
}

}  // namespace

Topics topics(Variant variant) {
  const Model model = variant.model;
  Topics topics{arithmetic(), arithmeticSyntax(variant.level)};
  if (variant.level != Level::Ae) topics.insert(topics.end(), {names(), nameErrors(model)});
  if (variant.level >= Level::Fun)
    topics.insert(topics.end(), {functions(), scope(model), functionErrors(model)});
  if (variant.hasPairs()) topics.push_back(pairs(model));
  return topics;
}

}  // namespace interpretar::grading::flang
