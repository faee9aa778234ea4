#pragma once

#include "ast/melon.hpp"
#include "eval/runtime/rules/closure.hpp"

namespace interpretar::melon {

struct Cases {
  // Starts at the first clause that the arguments so far have not ruled out.
  std::span<const Clause> clauses;
  Span fun;
  rt::Values arguments = {};
};

// The closure that the course's specification calls CLS.
using Cls = rules::Closure<Cases>;

// What the variables of a `let` hold while their definition runs.
constexpr rt::Value kFake = rt::kUnassigned;

}  // namespace interpretar::melon
