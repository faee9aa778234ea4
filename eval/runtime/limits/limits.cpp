#include "eval/runtime/limits/limits.hpp"

#include <algorithm>
#include <atomic>
#include <cstdlib>

#include "eval/runtime/limits/memory_budget.hpp"
#include "eval/runtime/limits/stacks.hpp"
#include "support/stack_guard.hpp"

namespace interpretar::rt {

// What the next check of the stack must do.
struct LimitRequests {
  enum class Stop { None, Timeout, ProcessorLimit, Interrupt };
  std::atomic<Stop> stop = Stop::None;
  int scrubs = 0;
  double timeoutSeconds = 0;
  LastResort lastResort;
};
LimitRequests limitRequests;  // NOLINT(*-global-variables): see globals.hpp

namespace {

using platform::Alarm;
using Stop = LimitRequests::Stop;

// How much of a limited address space the program, its libraries and the collector's tables take.
constexpr std::size_t kSystemOverhead = std::size_t{40} << 20U;
// How long a program may overrun its timeout before the last resort is used.
constexpr double kGraceSeconds = 1;
// Enough checks to pass through every depth of a loop's body.
constexpr int kScrubsForEachRequest = 32;
constexpr std::size_t kOutermostFrameBytes = 16 << 10U;

void placeFloor() {
  stackFloor = stacks.floor();
  if (limitRequests.stop != Stop::None || limitRequests.scrubs > 0) stackFloor = UINTPTR_MAX;
}

void requestStop(Stop reason) {
  limitRequests.stop = reason;
  stackFloor = UINTPTR_MAX;
}

Diagnostic timedOut() {
  return limitReached(localised("out of time (the limit is {} s; --timeout raises it)",
                                "tiempo agotado (el límite es {} s; --timeout lo aumenta)",
                                limitRequests.timeoutSeconds));
}

Diagnostic outOfProcessorTime() {
  return limitReached(
      localised("out of time (the system limits processor time; see ulimit -t)",
                "tiempo agotado (el sistema limita el de procesador; revisa ulimit -t)"));
}

// An alarm repeats after a while. If its first request is still unanswered by then, the program is
// stuck.
void onAlarm(Alarm alarm) {
  const bool isTimeout = alarm == Alarm::Timeout;
  const Stop reason = isTimeout ? Stop::Timeout : Stop::ProcessorLimit;
  if (limitRequests.lastResort &&
      (limitRequests.stop == reason || alarm == Alarm::HardProcessorLimit)) {
    limitRequests.lastResort(isTimeout ? timedOut : outOfProcessorTime);
  }
  requestStop(reason);
}

[[gnu::noinline]] void failIfStopped(Stop stop) {
  switch (stop) {
    case Stop::None: return;
    case Stop::Timeout: fail(timedOut());
    case Stop::ProcessorLimit: fail(outOfProcessorTime());
    case Stop::Interrupt:
      fail({ErrorKind::Interrupt, localised("Interrupted", "Interrumpido"), currentPlace});
  }
}

void reachFloor(std::uintptr_t address) {
  if (limitRequests.stop != Stop::None) failIfStopped(limitRequests.stop.exchange(Stop::None));
  stacks.growDownTo(address);
  const bool scrubs = limitRequests.scrubs > 0;
  limitRequests.scrubs -= scrubs ? 1 : 0;
  placeFloor();
  if (scrubs) Stacks::scrub();
}

// The limits hold while this lives.
class Enforcement {
 public:
  explicit Enforcement(Timeout timeout) : collections_(managedHeap().collectionCount()) {
    limitRequests.stop = Stop::None;
    placeFloor();
    if (timeout.seconds) {
      limitRequests.timeoutSeconds = *timeout.seconds;
      timer_.emplace(timeout.clock, *timeout.seconds, kGraceSeconds);
    }
    enforceBudget(true);
  }
  Enforcement(const Enforcement&) = delete;
  Enforcement& operator=(const Enforcement&) = delete;

  ~Enforcement() {
    enforceBudget(false);
    timer_.reset();
    limitRequests.stop = Stop::None;
    stacks.shrink();
    placeFloor();
    // Stale pointers matter only if the program used enough memory to cause a collection.
    if (managedHeap().collectionCount() != collections_) stacks.scrubAll();
  }

 private:
  std::optional<platform::Timer> timer_;
  std::size_t collections_;
};

[[gnu::noinline]] std::optional<Diagnostic> errorOf(const std::function<void()>& stage) {
  try {
    stage();
  } catch (Failure& failure) {
    return std::move(failure.diagnostic);
  } catch (const std::bad_alloc&) {
    enforceBudget(false);
    return outOfMemory();
  }
  return std::nullopt;
}

}  // namespace

int runWithRuntime(std::size_t maxMemory, const ManagedHeap& heap,
                   const std::function<int()>& main) {
  const std::size_t limit = platform::addressSpaceLimit();
  const std::size_t space = limit - std::min(limit / 4 * 3, kSystemOverhead + limit / 16);
  // Touching new memory can take over 2 s for each GiB, and runaway recursion must end within 3.
  const bool hasStack = stacks.reserve(std::min(maxMemory / 8 * 3, space / 2));
  openBudget(maxMemory, space - std::min(space, stacks.range().size()), heap);
  if (!hasStack) throw std::bad_alloc();
  const int status = platform::runOnStack(stacks.range(), [&] {
    heap.start();
    // Starting the collector leaves addresses of its heap on the stack, where the longest-lived
    // frames will be.
    stacks.scrubAll(kOutermostFrameBytes);
    // This comes after the collector's start, which installs its own handler for SIGXCPU.
    platform::handleAlarms(onAlarm);
    onStackFloor = reachFloor;
    placeFloor();
    return main();
  });
  stackFloor = 0;
  return status;
}

std::optional<Diagnostic> runWithinLimits(Timeout timeout, const std::function<void()>& stage) {
  const Enforcement enforcement(timeout);
  return errorOf(stage);
}

void cleanUp(bool reachedLimit) {
  // An error leaves stale pointers near the frames that report it.
  Stacks::scrub();
  if (!reachedLimit) return;
  stacks.scrubAll();
  reclaimMemory();
}

void interrupt() { requestStop(Stop::Interrupt); }

void requestScrubbing() {
  limitRequests.scrubs = kScrubsForEachRequest;
  stackFloor = UINTPTR_MAX;
}

void setLastResort(LastResort report) { limitRequests.lastResort = std::move(report); }

void giveUp(Diagnostic (*describe)()) {
  if (limitRequests.lastResort) limitRequests.lastResort(describe);
  std::_Exit(kLimitStatus);
}

}  // namespace interpretar::rt
