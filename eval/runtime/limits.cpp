#include "eval/runtime/limits.hpp"

#include <algorithm>
#include <atomic>
#include <cstdlib>

#include "eval/runtime/heap.hpp"
#include "eval/runtime/memory_budget.hpp"
#include "eval/runtime/stacks.hpp"
#include "support/stack_guard.hpp"

namespace interpretar::rt {
namespace {

using platform::Alarm;

// What the program, its libraries and the collector's tables take of a limited address space.
constexpr std::size_t kSystemOverhead = std::size_t{40} << 20U;
// How long a stage may fail to notice its timeout before the last resort.
constexpr double kGraceSeconds = 1;
// Enough checks to pass through every depth of a loop's body.
constexpr int kScrubsForEachRequest = 32;
constexpr std::size_t kOutermostFrameBytes = 16 << 10U;

enum class Stop { None, Timeout, ProcessorLimit, Interrupt };

// What the next check of the stack must attend to.
struct Requests {
  std::atomic<Stop> stop = Stop::None;
  int scrubs = 0;
  double timeoutSeconds = 0;
} requests;

void placeFloor() {
  stackFloor = stacks.floor();
  if (requests.stop != Stop::None || requests.scrubs > 0) stackFloor = UINTPTR_MAX;
}

void requestStop(Stop reason) {
  requests.stop = reason;
  stackFloor = UINTPTR_MAX;
}

Diagnostic timedOut() {
  return limitReached(localised("out of time (the limit is {} s; --timeout raises it)",
                                "tiempo agotado (el límite es {} s; --timeout lo aumenta)",
                                requests.timeoutSeconds));
}

Diagnostic outOfProcessorTime() {
  return limitReached(
      localised("out of time (the system limits the processor's; see ulimit -t)",
                "tiempo agotado (el sistema limita el de procesador; revisa ulimit -t)"));
}

// An alarm comes again after a while, and finds its request unanswered if the program is stuck.
void hearAlarm(Alarm alarm) {
  const bool isTimeout = alarm == Alarm::Timeout;
  const Stop reason = isTimeout ? Stop::Timeout : Stop::ProcessorLimit;
  if (lastResort && (requests.stop == reason || alarm == Alarm::HardProcessorLimit)) {
    lastResort(isTimeout ? timedOut : outOfProcessorTime);
  }
  requestStop(reason);
}

[[gnu::noinline]] void obey(Stop stop) {
  switch (stop) {
    case Stop::None: return;
    case Stop::Timeout: fail(timedOut());
    case Stop::ProcessorLimit: fail(outOfProcessorTime());
    case Stop::Interrupt:
      fail({ErrorKind::Interrupt, localised("Interrupted", "Interrumpido"), currentPlace});
  }
}

void reachFloor(std::uintptr_t address) {
  if (requests.stop != Stop::None) obey(requests.stop.exchange(Stop::None));
  stacks.growDownTo(address);
  const bool scrubs = requests.scrubs > 0;
  requests.scrubs -= scrubs ? 1 : 0;
  placeFloor();
  if (scrubs) Stacks::scrub();
}

// The limits hold while this lives.
class Enforcement {
 public:
  explicit Enforcement(Timeout timeout) : collections_(collectionCount()) {
    requests.stop = Stop::None;
    placeFloor();
    if (timeout.seconds) {
      requests.timeoutSeconds = *timeout.seconds;
      timer_.emplace(timeout.clock, *timeout.seconds, kGraceSeconds);
    }
    enforceBudget(true);
  }
  Enforcement(const Enforcement&) = delete;
  Enforcement& operator=(const Enforcement&) = delete;

  ~Enforcement() {
    enforceBudget(false);
    timer_.reset();
    requests.stop = Stop::None;
    stacks.shrink();
    placeFloor();
    // Only a stage that has collected can have left much behind.
    if (collectionCount() != collections_) stacks.scrubAll();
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

int runInterpreter(std::size_t maxMemory, const std::function<int()>& main) {
  const std::size_t limit = platform::addressSpaceLimit();
  const std::size_t space = limit - std::min(limit / 4 * 3, kSystemOverhead + limit / 16);
  // Touching new memory can take over 2 s for each GiB, and runaway recursion must end within 3.
  const bool hasStack = stacks.reserve(std::min(maxMemory / 8 * 3, space / 2));
  openBudget(maxMemory, space - std::min(space, stacks.range().size()));
  if (!hasStack) throw std::bad_alloc();
  const int status = platform::runOnStack(stacks.range(), [&] {
    startHeap();
    // The collector's start leaves addresses of its heap where the longest-lived frames will be.
    stacks.scrubAll(kOutermostFrameBytes);
    // After the collector, which takes SIGXCPU for threads that are never started.
    platform::handleAlarms(hearAlarm);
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
  // An error carries stray words up to the frames that report it.
  Stacks::scrub();
  if (!reachedLimit) return;
  stacks.scrubAll();
  reclaimMemory();
}

void interrupt() { requestStop(Stop::Interrupt); }

void requestScrubbing() {
  requests.scrubs = kScrubsForEachRequest;
  stackFloor = UINTPTR_MAX;
}

void giveUp(Diagnostic (*describe)()) {
  if (lastResort) lastResort(describe);
  std::_Exit(kLimitStatus);
}

}  // namespace interpretar::rt
