#pragma once

#include <cstddef>
#include <functional>
#include <optional>

#include "eval/runtime/limits/managed_heap.hpp"
#include "eval/runtime/limits/platform.hpp"
#include "support/diagnostic.hpp"

namespace interpretar::rt {

#ifdef INTERPRETAR_SANITIZED
constexpr std::size_t kDefaultMaxMemory = std::size_t{6} << 30U;  // frames are several times larger
#else
constexpr std::size_t kDefaultMaxMemory = std::size_t{2} << 30U;
#endif

// Starts the heap, and runs `main` on a large stack. A process calls this once.
int runWithRuntime(std::size_t maxMemory, const ManagedHeap& heap,
                   const std::function<int()>& main);

using platform::Clock;

struct Timeout {
  std::optional<double> seconds = {};
  Clock clock = Clock::Wall;
};

// Runs one stage of one program, such as reading or evaluating it, under the limits. Returns its
// error, if any.
std::optional<Diagnostic> runWithinLimits(Timeout timeout, const std::function<void()>& stage);

// Call this between programs, from a frame that outlives them. It leaves nothing of the last
// program alive.
void cleanUp(bool reachedLimit);

// Stops the running stage at its next check. Safe in a signal handler.
void interrupt();

// Asks the next few checks of the stack to clear stale pointers from it. Safe inside the collector.
void requestScrubbing();

// A library call cannot be stopped midway. If one overruns a time limit or runs out of memory, this
// function must report the limit and end the process. It may also return, and is then called again
// later. It runs as a signal handler, so it must call stopUsingMalloc() before `describe`.
using LastResort = std::function<void(Diagnostic (*describe)())>;
void setLastResort(LastResort report);
[[noreturn]] void giveUp(Diagnostic (*describe)());

constexpr int kLimitStatus = 3;

}  // namespace interpretar::rt
