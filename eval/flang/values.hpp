#pragma once

#include "ast/flang.hpp"
#include "eval/runtime/escape.hpp"
#include "eval/runtime/rules/closure.hpp"
#include "support/stack_guard.hpp"

namespace interpretar::flang {

// In the rules: a `fun` with its environment. A thunk holds one too, of any expression.
using Suspended = rules::Closure<const Expr*>;

// Under lazy, an answer is evaluated to its last part before it is printed. It may be endless, so
// this runs inside rt::runEscapable.
template <class Force>
void forceAll(rt::Value value, const Force& force) {
  for (; value.isPair(); value = force(value.asPair().tail)) {
    rt::escaping([] { checkStack(); });
    forceAll(force(value.asPair().head), force);
  }
}

}  // namespace interpretar::flang
