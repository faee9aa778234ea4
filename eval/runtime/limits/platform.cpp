#include "eval/runtime/limits/platform.hpp"

#include <sys/mman.h>
#include <sys/resource.h>
#include <ucontext.h>

#include <algorithm>
#include <cerrno>
#include <cmath>
#include <csignal>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <ctime>
#include <optional>
#include <system_error>

#if defined(__linux__) && !defined(INTERPRETAR_PORTABLE)
#define ON_LINUX
#endif
#if defined(__GLIBC__) && !defined(INTERPRETAR_PORTABLE)
#define WITH_GLIBC
#include <malloc.h>
#endif
#ifdef INTERPRETAR_SANITIZED
#include <sanitizer/asan_interface.h>
#include <sanitizer/common_interface_defs.h>
#endif

namespace interpretar::platform {
namespace {

void* mapWithNoAccess(void* address, std::size_t bytes, int flags) {
#ifdef ON_LINUX
  flags |= MAP_NORESERVE;
#endif
  return mmap(address, bytes, PROT_NONE, flags | MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
}

[[noreturn]] void failTo(const char* action) {
  throw std::system_error(errno, std::generic_category(), action);
}

// No signal is set aside for timers, and a fuzzer has its own use for SIGALRM.
constexpr int kTimerSignal = SIGVTALRM;

timer_t createTimer(clockid_t clock, Alarm alarm) {
  sigevent event{};
  event.sigev_notify = SIGEV_SIGNAL;
  event.sigev_signo = kTimerSignal;
  event.sigev_value.sival_int = static_cast<int>(alarm);
  timer_t timer{};
  if (timer_create(clock, &event, &timer) != 0) failTo("cannot start a timer");
  return timer;
}

timespec toTime(double seconds) {
  constexpr double kLongest = 1e9;
  const auto nanoseconds = static_cast<std::int64_t>(std::ceil(std::min(seconds, kLongest) * 1e9));
  return {nanoseconds / 1'000'000'000, nanoseconds % 1'000'000'000};
}

}  // namespace

Pages reserve(std::size_t bytes) {
  void* memory = mapWithNoAccess(nullptr, bytes, 0);
  return memory != MAP_FAILED ? Pages(static_cast<std::byte*>(memory), bytes) : Pages();
}

bool commit(Pages pages) {
  return mprotect(pages.data(), pages.size(), PROT_READ | PROT_WRITE) == 0;
}

void decommit(Pages pages) {
  if (!pages.empty()) mapWithNoAccess(pages.data(), pages.size(), MAP_FIXED);
}

void preferHugePages([[maybe_unused]] Pages pages) {
#ifdef ON_LINUX
  madvise(pages.data(), pages.size(), MADV_HUGEPAGE);
#endif
}

std::size_t addressSpaceLimit() {
  rlim_t space = RLIM_INFINITY;
  for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
    if (rlimit limit{}; getrlimit(resource, &limit) == 0) space = std::min(space, limit.rlim_cur);
  }
  return space;
}

#ifdef WITH_GLIBC

void* reallocate(void* block, std::size_t bytes) {
  return block == nullptr ? std::malloc(bytes) : std::realloc(block, bytes);
}
void deallocate(void* block) { std::free(block); }
std::size_t footprintOf(void* block) {
  return block != nullptr ? malloc_usable_size(block) + sizeof(std::size_t) : 0;
}
// By default, glibc raises this threshold to 32 MiB.
void tuneAllocator() { mallopt(M_MMAP_THRESHOLD, 1 << 20); }
void trimAllocator() { malloc_trim(0); }

#else

// Each block is preceded by its size.
namespace {

struct alignas(std::max_align_t) Prefix {
  std::size_t bytes;
};

Prefix* prefixOf(void* block) {
  return block != nullptr ? static_cast<Prefix*>(block) - 1 : nullptr;
}

}  // namespace

void* reallocate(void* block, std::size_t bytes) {
  void* memory = std::realloc(prefixOf(block), sizeof(Prefix) + bytes);
  return memory != nullptr ? new (memory) Prefix{sizeof(Prefix) + bytes} + 1 : nullptr;
}
void deallocate(void* block) { std::free(prefixOf(block)); }
std::size_t footprintOf(void* block) { return block != nullptr ? prefixOf(block)->bytes : 0; }
void tuneAllocator() {}
void trimAllocator() {}

#endif

int runOnStack(Pages stack, const std::function<int()>& main) {
  struct Task {
    const std::function<int()>& main;
    int status = 0;
    std::exception_ptr error = nullptr;
  } task{main};
  ucontext_t outside{};
  ucontext_t inside{};
  if (getcontext(&inside) != 0) failTo("cannot start the interpreter's stack");
  inside.uc_stack.ss_sp = stack.data();
  inside.uc_stack.ss_size = stack.size();
  inside.uc_link = &outside;
  // A context's function can take only ints, so the address of the task comes in two halves.
  const auto start = [](std::uint32_t high, std::uint32_t low) {
    Task& it = *reinterpret_cast<Task*>(std::uint64_t{high} << 32U | low);
#ifdef INTERPRETAR_SANITIZED
    const void* bottom = nullptr;
    std::size_t size = 0;
    __sanitizer_finish_switch_fiber(nullptr, &bottom, &size);
#endif
    try {
      it.status = it.main();
    } catch (...) {
      it.error = std::current_exception();
    }
#ifdef INTERPRETAR_SANITIZED
    __sanitizer_start_switch_fiber(nullptr, bottom, size);
#endif
  };
  const auto address = reinterpret_cast<std::uintptr_t>(&task);
  makecontext(&inside, reinterpret_cast<void (*)()>(+start), 2,
              static_cast<std::uint32_t>(address >> 32U), static_cast<std::uint32_t>(address));
#ifdef INTERPRETAR_SANITIZED
  __sanitizer_start_switch_fiber(nullptr, stack.data(), stack.size());
#endif
  // AddressSanitizer warns about swapcontext, so this uses setcontext.
  volatile bool hasRun = false;
  getcontext(&outside);
  if (!hasRun) {
    hasRun = true;
    setcontext(&inside);
  }
#ifdef INTERPRETAR_SANITIZED
  __sanitizer_finish_switch_fiber(nullptr, nullptr, nullptr);
#endif
  if (task.error) std::rethrow_exception(task.error);
  return task.status;
}

void jump(std::jmp_buf& target, [[maybe_unused]] Pages used) {
#ifdef INTERPRETAR_SANITIZED
  // It may leave more frames than AddressSanitizer will forget by itself.
  ASAN_UNPOISON_MEMORY_REGION(used.data(), used.size());
#endif
  std::longjmp(target, 1);
}

void handleAlarms(void (*handler)(Alarm)) {
  // NOLINTNEXTLINE(*-global-variables): set once, because a signal handler can capture nothing.
  static void (*const kept)(Alarm) = handler;
  struct sigaction action {};
  action.sa_flags = SA_SIGINFO | SA_RESTART;
  action.sa_sigaction = [](int signal, siginfo_t* info, void* /*context*/) {
    if (signal == SIGXCPU) return kept(Alarm::SoftProcessorLimit);
    if (info->si_code == SI_TIMER) kept(static_cast<Alarm>(info->si_value.sival_int));
  };
  sigemptyset(&action.sa_mask);
  for (const int signal : {SIGXCPU, kTimerSignal}) sigaddset(&action.sa_mask, signal);
  for (const int signal : {SIGXCPU, kTimerSignal}) sigaction(signal, &action, nullptr);
  sigprocmask(SIG_UNBLOCK, &action.sa_mask, nullptr);

  if (rlimit limit{}; getrlimit(RLIMIT_CPU, &limit) == 0 && limit.rlim_max != RLIM_INFINITY) {
    // The kernel counts in ticks, which on a busy machine may run ahead of our clock.
    constexpr double kNotice = 0.3;
    const double seconds = std::max(static_cast<double>(limit.rlim_max) - kNotice, kNotice);
    const itimerspec when{toTime(kNotice / 10), toTime(seconds)};
    timer_settime(createTimer(CLOCK_PROCESS_CPUTIME_ID, Alarm::HardProcessorLimit), TIMER_ABSTIME,
                  &when, nullptr);
  }
}

Timer::Timer(Clock clock, double seconds, double interval)
    : timer_(createTimer(clock == Clock::Wall ? CLOCK_MONOTONIC : CLOCK_PROCESS_CPUTIME_ID,
                         Alarm::Timeout)) {
  const itimerspec when{toTime(interval), toTime(seconds)};
  timer_settime(timer_, 0, &when, nullptr);
}

Timer::~Timer() { timer_delete(timer_); }

}  // namespace interpretar::platform

#ifdef INTERPRETAR_SANITIZED
// The leak checker cannot see into the collected heap, and the collector cannot see into a fake
// stack.
extern "C" const char* __asan_default_options() {
  return "detect_leaks=0:detect_stack_use_after_return=0";
}
#endif
