#pragma once

// What the runtime needs from the system. Only platform.cpp uses features of Linux and glibc. On
// other systems, or with INTERPRETAR_PORTABLE defined, it uses only POSIX. WebAssembly has a
// file of its own, in playground/wasm/.

#include <csetjmp>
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
// Makes large blocks go back to the system as soon as they are freed. trimAllocator() does that for
// the rest.
void tuneAllocator();
void trimAllocator();

// Calls `main` with that memory for a stack.
int runOnStack(Pages stack, const std::function<int()>& main);
// As longjmp. `used` is the part of that stack in which the frames that it leaves may lie.
[[noreturn]] void jump(std::jmp_buf& target, Pages used);

// Reading a program is timed by the processor's clock, which does not advance while we wait for a
// pipe.
enum class Clock { Wall, Processor };
enum class Alarm { Timeout, SoftProcessorLimit, HardProcessorLimit };

// The handler runs as a signal handler. It is told of `ulimit -t`'s hard limit just before that
// would kill the process.
void handleAlarms(void (*handler)(Alarm));

// While this lives, a Timeout alarm comes after `seconds`, and again at each `interval`. Timers are
// not reused, because a forked process would not inherit one.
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
