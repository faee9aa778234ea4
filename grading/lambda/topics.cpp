// The lambda calculus's rules, one at a time.

#include "grading/lambda/course.hpp"

namespace interpretar::grading::lambda {
namespace {

// Well typed and endless, so an interpreter that evaluates it gives no answer.
const std::string kLoop = "(rec f.lambda n.(neg (f n)) 1)";

Topic numbers() {
  return {"numbers",
          {{"a numeral is an int", {"1;", "0;", "1203;", "010;", "1073741823;"}},
           {"plus adds two integers", {"((plus 2) 3);", "((plus 99999) ((plus 1) 20));"}},
           {"neg changes an integer's sign",
            {"(neg 3);", "(neg 0);", "(neg (neg 3));", "((plus 2) (neg 5));"}},
           {"integers have no fixed size",
            {"((plus 2147483647) 1);", "((plus 9223372036854775807) 2);"},
            Standard::Strict}}};
}

Topic comparisons() {
  const auto table = [](std::string_view test) {
    std::vector<std::string> programs;
    for (const char* operands : {"9) 10", "10) 9", "1000) ((plus 999) 1)", "(neg 2)) 1"})
      programs.push_back(formatted("(((if (({} {})) 1) 2);", test, operands));
    return programs;
  };
  return {
      "comparisons and if",
      {{"eq and lt give a bool", {"((eq 1) 1);", "((eq 1) 2);", "((lt 1) 2);", "((lt 2) 1);"}},
       {"if takes its first branch exactly when eq finds two integers equal", table("eq")},
       {"lt holds exactly when the first integer is less than the second", table("lt")},
       {"the branches of if may have any one type",
        {"(((if ((eq 1) 1)) ((eq 1) 2)) ((eq 1) 1));", "((((if ((eq 1) 2)) neg) (plus 1)) 5);"}}}};
}

Topic builtIns() {
  return {"built-ins",
          {{"each built-in is a function, with its specified type",
            {"plus;", "neg;", "eq;", "lt;", "if;"}},
           {"a built-in takes its arguments one at a time",
            {"(plus 1);", "(lt 1);", "(if ((eq 1) 1));", "((if ((eq 1) 1)) 2);"}}}};
}

Topic functions() {
  return {"functions",
          {{"applying a lambda evaluates its body with the argument",
            {"(lambda x.x 2);", "(lambda x.((plus x) x) 3);", "((lambda x.lambda y.y 1) 2);"}},
           {"a function can be an argument or a result",
            {"((lambda f.lambda x.(f (f x)) (plus 3)) 1);", "(lambda f.(f 1) neg);",
             "(lambda f.((f 1) 2) plus);", "(lambda c.(((c ((eq 1) 2)) 3) 4) if);"}},
           {"let names a value",
            {"let x = 2 in x end;", "let x = 0 in ((plus x) let y = 3 in y end) end;"}},
           {"a partial application can be used again",
            {"let f = (plus 1) in ((plus (f 2)) (f 4)) end;",
             "let a = (plus 1) in let b = (plus 2) in (a 4) end end;",
             "let f = ((if ((eq 1) 2)) 1) in ((plus (f 2)) (f 4)) end;"}},
           {"(a b c) is ((a b) c)", {"(plus 1 2);", "(1);"}, Standard::Strict}}};
}

Topic tokens() {
  return {"tokens",
          {{"an identifier has letters and digits, and its case counts",
            {"let a1B = 2 in a1B end;", "let X = 1 in let x = 2 in X end end;",
             "let count1 = 1 in let count2 = 2 in count1 end end;"}},
           {"an identifier may start like a keyword or a built-in",
            {"let letter = 1 in let inner = 2 in ((plus letter) inner) end end;",
             "let ending = 1 in let record = 2 in ((plus ending) record) end end;",
             "let lambda1 = 1 in let lazyx = 2 in ((plus lambda1) lazyx) end end;",
             "let iff = 1 in let equal = 2 in let plus1 = iff in plus1 end end end;"}},
           {"blanks and line ends may stand between any two tokens, or none",
            {"( lambda x .\n\tx\n\n 2 ) ;", "let x=(neg(neg 2))in x end;"}},
           {"each expression up to a semicolon is a program of its own",
            {"1; 2;", "let plus = 1 in plus end;\n((plus 1) 2);", "((if ((eq 1) 1)) 1);\nif;"}},
           {"# starts a comment, and the last semicolon may be missing",
            {"1; # one", "2"},
            Standard::Strict}}};
}

Topic scope() {
  return {"scope",
          {{"an inner name hides an outer one",
            {"let x = 1 in let x = 2 in x end end;", "((lambda x.lambda x.x 1) 2);",
             "let x = 1 in let x = neg in (x 2) end end;"}},
           {"the outer name is back when the inner one ends",
            {"let x = 1 in ((plus let x = 2 in x end) x) end;",
             "let x = 1 in ((plus (lambda x.x 2)) x) end;",
             "let x = 1 in ((plus let x = neg in 2 end) x) end;",
             "let x = 1 in ((plus (lambda x.2 neg)) x) end;"}},
           {"a function sees the variables of the place where it was made",
            {"let x = 1 in let f = lambda y.x in let x = 2 in (f 3) end end end;",
             "((lambda x.lambda y.x 1) 2);"}},
           {"each call has its own variables",
            {"let k = lambda x.lambda y.x in let a = (k 1) in ((plus ((k 2) 3)) (a 4)) end end;"}},
           {"let is not recursive",
            {"let x = 1 in let x = (neg x) in x end end;",
             "let f = neg in let f = lambda x.(f x) in (f 1) end end;"}},
           {"a built-in is no keyword, so its name can be bound",
            {"let plus = 1 in plus end;", "(lambda neg.(neg 1) lambda x.2);",
             "let if = lambda a.lambda b.lambda c.a in (((if 1) 2) 3) end;"}}}};
}

Topic recursion() {
  return {"recursion",
          {{"rec gives a function its own name",
            {"(rec f.lambda n.n 2);", "(rec f.lambda n.(((if ((lt n) 1)) 7) (f 0)) 1);",
             "let f = 1 in (rec f.lambda n.(((if ((lt n) 1)) 7) (f 0)) 1) end;"}},
           {"a recursive call leaves its caller's variables as they were",
            {"(rec f.lambda n.(((if ((lt n) 1)) 0) ((plus (f ((plus n) (neg 1)))) n)) 4);"}},
           {"rec's name has the function's own type",
            {"rec f.lambda x.(f x);", "rec f.lambda x.(neg (f x));", "rec f.lambda x.(f 1);"}},
           {"rec binds any expression, which must not need its own value",
            {"rec x.1;", "rec x.x;", "rec x.((lazy y.1) x);"},
            Standard::Strict}}};
}

Topic laziness() {
  return {"laziness",
          {{"if evaluates only the branch that it takes",
            {"(((if ((eq 1) 1)) 2) " + kLoop + ");", "(((if ((eq 1) 2)) " + kLoop + ") 3);"}},
           {"lazy makes a function, typed as lambda's is",
            {"lazy x.x;", "(lazy x.((plus x) x) 2);", "(lazy f.(f 1) neg);"}},
           {"a lazy function does not evaluate an argument that it does not use",
            {"(lazy x.1 " + kLoop + ");", "(lazy x.(lazy y.1 x) " + kLoop + ");",
             "(lambda g.(g " + kLoop + ") lazy x.1);", "((lazy x.lambda y.y " + kLoop + ") 2);",
             "(rec g.lazy x.1 " + kLoop + ");"}},
           {"a lazy argument is evaluated in its caller's environment",
            {"let y = 1 in (lazy x.let y = 2 in x end y) end;",
             "let f = lazy x.x in let y = 2 in (f (neg y)) end end;",
             "let x = 1 in (lazy x.x (neg x)) end;"}},
           {"each lazy argument has its own value",
            {"let f = lazy x.x in ((plus (f 1)) (f 2)) end;",
             "let f = lambda y.(lazy x.x (neg y)) in ((plus (f 1)) (f 2)) end;"}},
           {"if is lazy also when it is passed as a value",
            {"let c = if in (((c ((eq 1) 1)) 2) " + kLoop + ") end;"},
            Standard::Strict},
           {"lambda and let evaluate their argument even if it is not used",
            {"(lambda x.1 rec y.y);", "let x = rec y.y in 1 end;"},
            Standard::Strict}}};
}

Topic inference() {
  return {"inference",
          {{"a function has its most general type",
            {"lambda x.x;", "lambda x.1;", "lambda x.lambda y.x;", "lambda x.lambda y.y;",
             "lambda x.lambda x.x;"}},
           {"a use fixes a parameter's type",
            {"lambda x.((plus 1) x);", "lambda x.(((if x) 1) 2);", "lambda x.(eq x);",
             "lambda f.(f 1);", "lambda f.lambda x.(f x);"}},
           {"what is learnt of a variable holds wherever it stands",
            {"lambda f.lambda x.(f (f x));", "lambda f.lambda g.lambda x.(f (g x));",
             "lambda f.lambda g.lambda x.((f x) (g x));", "lambda x.lambda y.(((if x) x) y);",
             "lambda f.lambda x.((plus (f x)) x);", "(lambda x.x lambda y.y);"}},
           {"a type variable unifies with itself",
            {"lambda x.(((if ((eq 1) 1)) x) x);", "lambda f.lambda x.((f x) x);"}},
           {"each use of if has its own type", {"lambda b.(((if (((if b) b) b)) 1) 2);"}}}};
}

Topic polymorphism() {
  return {
      "polymorphism",
      {{"each use of a let's name gets its own type variables",
        {"let f = lambda x.x in (f f) end;", "let f = lambda x.x in ((f neg) (f 1)) end;",
         "let f = lambda x.1 in ((plus (f neg)) (f 2)) end;",
         "let k = lambda x.lambda y.x in (k k) end;", "let f = lambda x.x in (f 1) end;"}},
       {"a name for a polymorphic function is polymorphic too",
        {"let f = lambda x.x in let g = f in (g g) end end;", "let f = lazy x.x in (f f) end;",
         "let f = rec g.lambda x.x in (f f) end;", "lambda y.let f = lambda x.y in (f f) end;"}},
       {"let does not generalise the type of a parameter outside it",
        {"lambda x.let y = x in y end;", "lambda x.let f = lambda y.x in (f 1) end;",
         "lambda x.let y = x in (neg y) end;", "lambda f.let g = lambda x.(f x) in g end;",
         "lambda x.let y = x in let x = 1 in let z = y in z end end end;"}},
       {"let generalises any expression",
        {"let f = (lambda x.x lambda y.y) in (f f) end;"},
        Standard::Strict}}};
}

Topic typeErrors() {
  return {
      "type errors",
      {{"an argument must have the parameter's type",
        {"(plus ((eq 1) 2));", "(neg neg);", "((plus 1) ((lt 1) 2));", "(eq ((eq 1) 1));",
         "(lt neg);", "(lambda f.(f 1) 2);", "(lambda f.(neg (f 1)) (eq 1));",
         "(lambda f.(f neg) neg);"}},
       {"only a function can be applied", {"lambda x.(1 2);", "lambda x.((neg 1) 2);"}},
       {"if takes a bool, and two branches of one type",
        {"(((if 1) 2) 3);", "(((if ((eq 1) 1)) 2) neg);", "(((if ((eq 1) 1)) 2) ((eq 1) 1));"}},
       {"code that never runs is checked too",
        {"lambda x.(neg neg);", "(lazy x.1 (neg neg));", "let f = lambda x.(neg neg) in 1 end;"}},
       {"a parameter has one type, and so has rec's name",
        {"lambda f.((plus (f 1)) (f neg));", "lambda x.(x (neg x));",
         "lambda f.let g = f in ((plus (g 1)) (g neg)) end;",
         "rec f.lambda x.((plus (f 1)) (f neg));", "rec f.lambda x.(neg f);"}},
       {"no type can contain itself",
        {"lambda x.(x x);", "let f = lambda x.(x x) in 1 end;", "rec f.lambda x.f;",
         "lambda f.lambda x.((x f) (f x));", "lambda x.(x lambda y.x);"}}}};
}

Topic otherErrors() {
  return {
      "other errors",
      {{"an identifier must be bound",
        {"x;", "lambda y.x;", "((plus let x = 1 in x end) x);", "let x = x in 1 end;",
         "let f = lambda x.(f x) in 1 end;", "((plus (rec f.lambda x.x 1)) (f 1));"}},
       {"a keyword is no identifier", {"let rec = 1 in 2 end;", "lambda in.1;", "lambda end.1;"}},
       {"a program must fit the grammar",
        {"(neg 1;", "let x = 1 in x;", "lambda x x;", "lambda 1.2;", "(neg $ 1);", "();"}},
       {"an application needs its brackets, and there are no boolean literals",
        {"neg 1;", "true;"},
        Standard::Strict}}};
}

}  // namespace

Topics topics() {
  return {numbers(),   comparisons(), builtIns(),  functions(),    tokens(),     scope(),
          recursion(), laziness(),    inference(), polymorphism(), typeErrors(), otherErrors()};
}

}  // namespace interpretar::grading::lambda
