#pragma once

// How much work a trace may cost.

#include <cstddef>

#include "support/view_limits.hpp"

namespace interpretar {

// If a run fails after its trace was cut, this many steps before the error are shown too.
constexpr std::size_t kEndSteps = 100;

// The characters that a trace may write, plus the nodes that it may rewrite. An environment is
// always shown whole, so a trace with huge environments is cut early.
constexpr std::size_t kMostTraceWork = 8'000'000;

// On a page, a run may have this much text and drawing for each step that it may have.
constexpr std::size_t kBytesOfAStep = 400;

// After an error, the rules run the program again to find the call stack. These bound that run.
// A runaway recursion shows itself early, so there is no need to follow it to its limit.
constexpr std::size_t kMostStepsToAnError = 5'000'000;
constexpr std::size_t kMostStepsToALimit = 50'000;

// The last steps before an error show this many of the calls around them.
constexpr std::size_t kMostResumedCalls = 100;

// pl and FR cannot run a program twice, so they keep observing it after the cut. That takes time
// and stack. They stop after this many events, or at a depth of the memory limit divided by this.
constexpr std::size_t kMostEventsAfterCut = 10'000'000;
constexpr std::size_t kMemoryForEachDepth = 4096;

// What one trace may still spend.
struct TraceBudget {
  std::size_t steps = kMaxViewSteps;
  std::size_t eventsAfterCut = kMostEventsAfterCut;
};

}  // namespace interpretar
