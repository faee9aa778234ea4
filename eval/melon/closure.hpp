#pragma once

#include "ast/melon.hpp"
#include "eval/runtime/rules/closure.hpp"

namespace interpretar::melon {

struct Cases {
  std::span<const Clause> clauses;  // from the first that the arguments so far have not ruled out
  Span fun;
  rt::Values arguments = {};
};

// The statement's CLS.
using Cls = rules::Closure<Cases>;

// What the variables of a `let` hold while their definition runs.
constexpr rt::Value kFake = rt::kUnassigned;

}  // namespace interpretar::melon
