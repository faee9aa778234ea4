#include "eval/runtime/limits.hpp"

#include <malloc.h>
#include <pthread.h>
#include <sys/mman.h>
#include <sys/resource.h>

#include <algorithm>
#include <chrono>
#include <condition_variable>
#include <csignal>
#include <cstdlib>
#include <ctime>
#include <mutex>

#include "eval/runtime/collector.hpp"
#include "eval/runtime/heap.hpp"
#include "eval/runtime/memory_budget.hpp"
#include "support/stack_guard.hpp"

namespace interpretar::rt {
namespace {

constexpr std::size_t kMiB = std::size_t{1} << 20U;
// Below the floor: room for the collector, GMP, the unwinder and the frames between two checks.
constexpr std::size_t kStackMargin = 2 * kMiB;
constexpr std::size_t kFirstStackGrant = kMiB / 4;
// What the program, its libraries and the collector's tables take of a limited address space.
constexpr std::size_t kSystemOverhead = 40 * kMiB;
// How long a stage may fail to notice its timeout before the last resort.
constexpr double kGraceSeconds = 1;

enum class Stop { None, Timeout, Interrupt };
std::atomic<Stop> stopRequest = Stop::None;

void requestStop(Stop reason) {
  stopRequest = reason;
  stackFloor = UINTPTR_MAX;
}

// The interpreter's stack. All of it is mapped at once, and charged to the budget as it is used.
class Stack {
 public:
  // Takes a smaller size where the wanted one is refused.
  bool map(std::size_t wanted) {
    for (size_ = wanted / kMiB * kMiB + kMiB + kStackMargin; size_ > kStackMargin;
         size_ = size_ / 2 / kMiB * kMiB) {
      void* memory = mmap(nullptr, size_, PROT_READ | PROT_WRITE,
                          MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
      if (memory == MAP_FAILED) continue;
      bottom_ = static_cast<char*>(memory);
      return true;
    }
    return false;
  }

  void grantDownTo(std::uintptr_t address) {
    const std::size_t needed = top() - address;
    if (needed <= granted_) return placeFloor();
    if (needed > size_ - kStackMargin) fail(outOfStack());
    if (needed > 2 * kMiB && !std::exchange(usesHugePages_, true) && size_ > 8 * kMiB) {
      // Deep recursion spends most of its time on page faults; small programs stay small.
      madvise(bottom_, size_ - 4 * kMiB, MADV_HUGEPAGE);
    }
    grant(std::min(needed + needed / 16 + kFirstStackGrant, size_ - kStackMargin));
  }

  void reset() {
    if (granted_ > 4 * kMiB) madvise(bottom_, size_ - kStackMargin, MADV_DONTNEED);
    grant(kFirstStackGrant);
  }

  void describe(pthread_attr_t& attributes) const {
    pthread_attr_setstack(&attributes, bottom_, size_);
  }
  std::size_t size() const { return size_; }

 private:
  std::uintptr_t top() const { return reinterpret_cast<std::uintptr_t>(bottom_ + size_); }
  void grant(std::size_t bytes) {
    granted_ = bytes;
    placeFloor();
    chargeStack(bytes);
  }
  void placeFloor() const {
    stackFloor = top() - granted_;
    if (stopRequest != Stop::None) stackFloor = UINTPTR_MAX;
  }

  char* bottom_ = nullptr;
  std::size_t size_ = 0;
  std::size_t granted_ = 0;
  bool usesHugePages_ = false;
} stack;

// The process's first thread has nothing else to do, so it keeps the time.
class Watchdog {
 public:
  void arm(double seconds, Clock clock) {
    const std::lock_guard lock(mutex_);
    seconds_ = seconds;
    clock_ = clock;
    deadline_ = now() + seconds;
    changed_.notify_one();
  }

  void disarm() {
    const std::lock_guard lock(mutex_);
    deadline_.reset();
  }

  void dismiss() {
    const std::lock_guard lock(mutex_);
    isDismissed_ = true;
    changed_.notify_one();
  }

  void watch() {
    std::unique_lock lock(mutex_);
    while (!isDismissed_) {
      if (!deadline_) {
        changed_.wait(lock);
      } else if (const double left = *deadline_ - now(); left > 0) {
        changed_.wait_for(lock, std::chrono::duration<double>(std::clamp(left, 0.001, 3600.0)));
      } else {
        if (stopRequest == Stop::Timeout && lastResort) lastResort(timedOut());
        requestStop(Stop::Timeout);
        deadline_ = now() + kGraceSeconds;
      }
    }
  }

  Diagnostic timedOut() const {
    return limitReached(localised("out of time (the limit is {} s; --timeout raises it)",
                                  "tiempo agotado (el límite es {} s; --timeout lo aumenta)",
                                  seconds_));
  }

 private:
  double now() const {
    timespec time{};
    clock_gettime(clock_ == Clock::Wall ? CLOCK_MONOTONIC : CLOCK_PROCESS_CPUTIME_ID, &time);
    return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) * 1e-9;
  }

  std::mutex mutex_;
  std::condition_variable changed_;
  Clock clock_ = Clock::Wall;
  std::optional<double> deadline_;
  double seconds_ = 0;
  bool isDismissed_ = false;
} watchdog;

void reachFloor(std::uintptr_t address) {
  const Stop stop = stopRequest.exchange(Stop::None);
  if (stop == Stop::Timeout) fail(watchdog.timedOut());
  if (stop == Stop::Interrupt) {
    fail({ErrorKind::Interrupt, localised("Interrupted", "Interrumpido"), currentPlace});
  }
  stack.grantDownTo(address);
}

std::size_t addressSpace() {
  rlim_t space = RLIM_INFINITY;
  for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
    if (rlimit limit{}; getrlimit(resource, &limit) == 0) space = std::min(space, limit.rlim_cur);
  }
  return space - std::min<std::size_t>(space / 4 * 3, kSystemOverhead + space / 16);
}

}  // namespace

int runInterpreterThread(std::size_t maxMemory, const std::function<int()>& main) {
  // A second arena for malloc would reserve 128 MiB of address space.
  mallopt(M_ARENA_MAX, 1);
  startHeap();
  const std::size_t space = addressSpace();
  // Touching new memory can take over 2 s for each GiB, and runaway recursion must end within 3.
  if (!stack.map(std::min(maxMemory / 8 * 3, space / 2))) throw std::bad_alloc();
  openBudget(maxMemory, space - std::min(space, stack.size()));
  onStackFloor = reachFloor;

  sigset_t interrupts;
  sigemptyset(&interrupts);
  sigaddset(&interrupts, SIGINT);
  int status = 0;
  std::function<void()> body = [&] {
    pthread_sigmask(SIG_UNBLOCK, &interrupts, nullptr);
    stack.reset();
    status = main();
    watchdog.dismiss();
  };
  const auto start = [](void* function) -> void* {
    (*static_cast<std::function<void()>*>(function))();
    return nullptr;
  };
  pthread_sigmask(SIG_BLOCK, &interrupts, nullptr);
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  stack.describe(attributes);
  pthread_t thread{};
  if (GC_pthread_create(&thread, &attributes, start, &body) != 0) throw std::bad_alloc();
  // A blocked thread need not be signalled and woken for each collection.
  GC_do_blocking(
      [](void*) -> void* {
        watchdog.watch();
        return nullptr;
      },
      nullptr);
  GC_pthread_join(thread, nullptr);
  stackFloor = 0;
  return status;
}

std::optional<Diagnostic> runWithinLimits(Timeout timeout, const std::function<void()>& stage) {
  std::optional<Diagnostic> error;
  stopRequest = Stop::None;
  if (timeout.seconds) watchdog.arm(*timeout.seconds, timeout.clock);
  enforceBudget(true);
  try {
    stage();
  } catch (Failure& failure) {
    error = std::move(failure.diagnostic);
  } catch (const std::bad_alloc&) {
    enforceBudget(false);
    error = outOfMemory();
  } catch (...) {
    enforceBudget(false);
    watchdog.disarm();
    throw;
  }
  enforceBudget(false);
  if (timeout.seconds) watchdog.disarm();
  stopRequest = Stop::None;
  stack.reset();
  return error;
}

void interrupt() { requestStop(Stop::Interrupt); }

void giveUp(const Diagnostic& limit) {
  constexpr int kLimitStatus = 3;
  if (lastResort) lastResort(limit);
  std::_Exit(kLimitStatus);
}

}  // namespace interpretar::rt
