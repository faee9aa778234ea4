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

// A `rec` whose body is not an abstraction. Its variable is a thunk, which gets the body's value.
struct Rec {
  std::uint32_t slot;
  const Code* body;
};

// Applies a built-in with lazy parameters to the frame's arguments. The result may be a thunk.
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
