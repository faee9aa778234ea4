#pragma once

// The lambda calculus after name resolution. A built-in with all its arguments is an operator.

#include "ast/lambda.hpp"
#include "eval/runtime/fast/currying.hpp"
#include "eval/runtime/fast/operators.hpp"

namespace interpretar::lambda::code {

using rt::Code;

struct If {
  const Code* condition;
  const Code* then;
  const Code* otherwise;
};

// A `rec` whose body is no abstraction. Its variable is a thunk that the body's value settles.
struct Rec {
  std::uint32_t slot;
  const Code* body;
};

// A built-in with lazy parameters, applied to those of the frame. The result may be a thunk.
struct Perform {
  BuiltIn builtIn;
  Span span;
};

struct Node : Code {
  rt::FormsWith<std::variant<If, Rec, Perform>, rt::LazyForms, rt::CallForms<rt::Call>,
                rt::CallForms<rt::Apply>, rt::ArithmeticForms<rt::Sum, rt::Difference>,
                rt::ComparisonForms<rt::IsLess, rt::IsEqual>>
      form;
};

}  // namespace interpretar::lambda::code
