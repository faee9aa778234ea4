#pragma once

// A quick way out of an evaluator. Unwinding the ten million frames of a runaway recursion would
// take longer than the recursion did.

#include <functional>

#include "eval/runtime/value.hpp"

namespace interpretar::rt {

Value runEscapable(const std::function<Value()>& evaluation);

namespace detail {
void holdException();
[[noreturn]] void jumpToLanding();
}  // namespace detail

// Runs a step of the innermost such evaluation. An exception is unwound as usual up to here, and is
// thrown on from there. No frame in between may have a destructor.
template <class Step>
[[gnu::always_inline]] inline auto escaping(Step step) {
  try {
    return step();
  } catch (...) {
    detail::holdException();
  }
  detail::jumpToLanding();
}

}  // namespace interpretar::rt
