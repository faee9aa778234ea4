#pragma once

#include "ast/flang.hpp"
#include "eval/runtime/escape.hpp"
#include "eval/runtime/rules/closure.hpp"
#include "support/stack_guard.hpp"

namespace interpretar::flang {

// In the rules: a `fun` with its environment. A thunk holds one too, of any expression.
using Suspended = rules::Closure<const Expr*>;

// For a recursion that uses little stack at each level, but more heap. Counting that heap as stack
// ends a runaway recursion as early as any other.
inline void checkDepth(std::size_t levels) {
  constexpr std::size_t kHeapForEachLevel = 128;
  checkStack(levels * kHeapForEachLevel);
}

// Under lazy, an answer is evaluated to its last part before it is printed. It may be endless, so
// this runs inside rt::runEscapable.
template <class Force>
void forceAll(rt::Value value, const Force& force, std::size_t depth = 0) {
  for (; value.isPair(); value = force(value.asPair().tail)) {
    rt::escaping([=] { checkDepth(depth); });
    forceAll(force(value.asPair().head), force, depth + 1);
  }
}

}  // namespace interpretar::flang
