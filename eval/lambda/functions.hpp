#pragma once

// The function values of lambda's rules.

#include "ast/lambda.hpp"
#include "eval/runtime/rules/closure.hpp"

namespace interpretar::lambda {

// An abstraction with its environment. A thunk holds one too, of any expression.
using Suspended = rules::Closure<const Expr*>;

// A built-in, with the arguments that it has so far.
struct Curried : rt::Object {
  static constexpr rt::Kind kKind = rt::privateKind(0);
  BuiltIn builtIn;
  Span name;
  rt::Values arguments;
};

}  // namespace interpretar::lambda
