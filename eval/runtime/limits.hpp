#pragma once

#include <cstddef>
#include <functional>
#include <optional>

#include "support/diagnostic.hpp"

namespace interpretar::rt {

#ifdef INTERPRETAR_SANITIZED
constexpr std::size_t kDefaultMaxMemory = std::size_t{6} << 30U;  // frames are several times larger
#else
constexpr std::size_t kDefaultMaxMemory = std::size_t{2} << 30U;
#endif

// Starts the heap and runs `main` on a thread with a large stack. Once for each process.
int runInterpreterThread(std::size_t maxMemory, const std::function<int()>& main);

// Reading is timed by the processor's clock, which stands still while a pipe is silent.
enum class Clock { Wall, Processor };

struct Timeout {
  std::optional<double> seconds = {};
  Clock clock = Clock::Wall;
};

// Runs one stage of one program under the limits, and returns its error if it has one.
std::optional<Diagnostic> runWithinLimits(Timeout timeout, const std::function<void()>& stage);

// Stops the running stage at its next check. Safe in a signal handler.
void interrupt();

// A library call cannot be stopped midway. If one outlasts the timeout or runs out of memory, this
// reports the limit and ends the process. It may return, to be asked again later.
inline std::function<void(const Diagnostic&)> lastResort;
[[noreturn]] void giveUp(const Diagnostic& limit);

}  // namespace interpretar::rt
