#pragma once

// What the runtime asks of the system. Only platform.cpp knows of Linux and glibc; elsewhere, or
// with INTERPRETAR_PORTABLE defined, it makes do with POSIX.

#include <cstddef>
#include <ctime>
#include <functional>
#include <span>

namespace interpretar::platform {

using Pages = std::span<std::byte>;

// Address space that cannot be touched until it is committed. Empty if it is refused.
Pages reserve(std::size_t bytes);
bool commit(Pages pages);
// The pages lose their contents, and cannot be touched again.
void decommit(Pages pages);
void preferHugePages(Pages pages);
// What `ulimit -v` and `ulimit -d` allow.
std::size_t addressSpaceLimit();

// The C library's heap, which can also tell what a block takes of it.
void* reallocate(void* block, std::size_t bytes);
void deallocate(void* block);
std::size_t footprintOf(void* block);
// Has large blocks go back to the system as soon as they are freed; `trim` does it for the rest.
void tuneAllocator();
void trimAllocator();

// Calls `main` with that memory for a stack.
int runOnStack(Pages stack, const std::function<int()>& main);
// Under AddressSanitizer: the frames that were there have been left without its knowledge.
void forgetFrames(Pages stack);

// Reading is timed by the processor's clock, which stands still while a pipe is silent.
enum class Clock { Wall, Processor };
enum class Alarm { Timeout, SoftProcessorLimit, HardProcessorLimit };

// The handler runs as a signal's. It hears of `ulimit -t`'s hard limit just before that would kill.
void handleAlarms(void (*handler)(Alarm));

// While it lives: a Timeout after `seconds`, and again at each `interval`. None is kept for later
// use, as a forked process would not inherit it.
class Timer {
 public:
  Timer(Clock clock, double seconds, double interval);
  Timer(const Timer&) = delete;
  Timer& operator=(const Timer&) = delete;
  ~Timer();

 private:
  timer_t timer_;
};

}  // namespace interpretar::platform
