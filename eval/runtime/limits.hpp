#pragma once

#include <cstddef>
#include <functional>
#include <optional>

#include "eval/runtime/platform.hpp"
#include "support/diagnostic.hpp"

namespace interpretar::rt {

#ifdef INTERPRETAR_SANITIZED
constexpr std::size_t kDefaultMaxMemory = std::size_t{6} << 30U;  // frames are several times larger
#else
constexpr std::size_t kDefaultMaxMemory = std::size_t{2} << 30U;
#endif

// Starts the heap and runs `main` on a large stack. Once for each process.
int runInterpreter(std::size_t maxMemory, const std::function<int()>& main);

using platform::Clock;

struct Timeout {
  std::optional<double> seconds = {};
  Clock clock = Clock::Wall;
};

// Runs one stage of one program under the limits, and returns its error if it has one.
std::optional<Diagnostic> runWithinLimits(Timeout timeout, const std::function<void()>& stage);

// Between programs, from a frame that outlives them: leaves nothing of the last one alive.
void cleanUp(bool reachedLimit);

// Stops the running stage at its next check. Safe in a signal handler.
void interrupt();

// Has the next checks of the stack scrub it. Safe inside the collector.
void requestScrubbing();

// A library call cannot be stopped midway. If one outlasts a time limit or runs out of memory, this
// reports the limit and ends the process. It may return, to be asked again later. It runs as a
// signal handler, so it must call stopUsingMalloc() before `describe`.
inline std::function<void(Diagnostic (*describe)())> lastResort;
[[noreturn]] void giveUp(Diagnostic (*describe)());

constexpr int kLimitStatus = 3;

}  // namespace interpretar::rt
