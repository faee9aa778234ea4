#include "eval/runtime/limits/platform.hpp"

#include <malloc.h>

#include <algorithm>
#include <csignal>
#include <cstdlib>
#include <exception>
#include <utility>

#include "eval/runtime/limits/limits.hpp"
#include "support/scoped_value.hpp"
#include "support/stack_guard.hpp"

namespace interpretar {

// One of the host's stacks. It surely has room for the frames in memory from `top` down to `sure`.
struct HostStack {
  explicit HostStack(std::uintptr_t start)
      : top(start), sure(start - std::min<std::uintptr_t>(start, host::stackBytes())) {}

  std::uintptr_t top;
  std::uintptr_t sure;
  ScopedValue<std::uintptr_t> switchBelow{machine.switchBelow, host::canSwitchStacks() ? sure : 0};
  ScopedValue<HostStack*> current{machine.stack, this};
  // A jump cannot leave a host stack. It lands here, and goes on from the stack before.
  std::jmp_buf exit{};
  std::jmp_buf* jumpTarget = nullptr;
};

struct Countdown {
  void (*handler)(platform::Alarm) = nullptr;
  std::optional<double> due = {};  // in milliseconds
  double interval = 0;
  bool countsWaiting = true;
};

namespace {

// The limits are checked when the stack has grown by this much, and after a thousand calls.
constexpr std::uintptr_t kCheckDistance = 4 << 10U;
constexpr std::size_t kStackAlignment = 16;  // malloc gives only 8
// Above every address, with room to rise further.
constexpr std::uintptr_t kCheckAtOnce = std::uintptr_t{1} << 62U;

Diagnostic tooDeep() {
  return limitReached(localised(
      "the recursion is too deep for WebAssembly's stack here (the native programs go deeper)",
      "la recursión es demasiado profunda para la pila de WebAssembly (los programas nativos "
      "llegan más lejos)"));
}

void ringIfDue() {
  Countdown* timer = machine.countdown;
  if (timer == nullptr) return;
  const double now = host::milliseconds(timer->countsWaiting);
  if (!timer->due || now < *timer->due) return;
  timer->due = now + timer->interval;
  machine.checkBelow = kCheckAtOnce;
  timer->handler(platform::Alarm::Timeout);
}

void setStackPointer(std::uintptr_t address) {
  asm volatile("local.get %0\n global.set __stack_pointer" : : "r"(address) : "memory");
}

}  // namespace

void detail::checkLimits(std::size_t bytesNeeded) {
  const std::uintptr_t here = stackPointer();
  ringIfDue();
  if (host::takeInterrupt()) std::raise(SIGINT);
  if (here < machine.stack->sure) {
    if (!host::hasStackRoom()) fail(tooDeep());
    machine.stack->sure = here - kCheckDistance;
  }
  if (const std::uintptr_t lowest = here - std::min(here, kCheckDistance + bytesNeeded);
      lowest < stackFloor)
    onStackFloor(lowest);
  const bool isUrgent = here < machine.switchBelow || here < stackFloor;
  machine.checkBelow = isUrgent ? kCheckAtOnce : here - kCheckDistance;
}

// The host calls this if its stack has overflowed all the same.
[[clang::export_name("reportOverflow"), gnu::noinline]] void reportOverflow() {
  machine.checkBelow = machine.switchBelow = 0;
  rt::giveUp(tooDeep);
}

void detail::runOnNewStack(host::Task task) {
  std::exception_ptr error;
  std::jmp_buf* jumpTarget = nullptr;
  bool hasEnded = false;
  const auto runCatching = [&]() __attribute__((noinline)) {
    try {
      task.run(task.context);
    } catch (...) {
      error = std::current_exception();
    }
  };
  // A jump runs the destructors of the frame in which it lands, so this has none.
  const auto runFromLanding = [&] {
    if (setjmp(machine.stack->exit) == 0) runCatching();
  };
  auto enter = [&] {
    HostStack stack(stackPointer());
    runFromLanding();
    jumpTarget = stack.jumpTarget;
    hasEnded = true;
  };
  const host::Task entry(enter);
  machine.checkBelow = kCheckAtOnce;
  host::runOnNewStack(host::addressOf(&entry));
  if (!hasEnded) {
    // The report needs what the abandoned frames hold, so its own frames go below them.
    const std::uintptr_t below = std::min(machine.stack->sure, stackPointer()) - kCheckDistance;
    setStackPointer(below - below % kStackAlignment);
    reportOverflow();
  }
  // A loop at just this depth must not switch at each of its turns.
  constexpr std::uintptr_t kEasing = 64;
  machine.switchBelow =
      std::max(machine.switchBelow - kEasing, machine.stack->top - host::stackBytes() / 4 * 5);
  machine.checkBelow = kCheckAtOnce;
  if (jumpTarget != nullptr) platform::jump(*jumpTarget, {});
  if (error) std::rethrow_exception(error);
}

namespace platform {

// Memory that is never touched costs nothing, and none can be given back.
Pages reserve(std::size_t bytes) {
  void* memory = std::aligned_alloc(kStackAlignment, bytes);
  return memory != nullptr ? Pages(static_cast<std::byte*>(memory), bytes) : Pages();
}
bool commit(Pages /*pages*/) { return true; }
void decommit(Pages /*pages*/) {}
void preferHugePages(Pages /*pages*/) {}
std::size_t addressSpaceLimit() { return std::size_t{4} << 30U; }

void* reallocate(void* block, std::size_t bytes) {
  // Arithmetic on huge integers makes few checks, but it does allocate.
  constexpr std::size_t kLargeBlock = 4096;
  if (bytes >= kLargeBlock) ringIfDue();
  return std::realloc(block, bytes);
}
void deallocate(void* block) { std::free(block); }
std::size_t footprintOf(void* block) {
  return block != nullptr ? malloc_usable_size(block) + sizeof(std::size_t) : 0;
}
void tuneAllocator() {}
void trimAllocator() {}

int runOnStack(Pages stack, const std::function<int()>& main) {
  const std::uintptr_t outside = stackPointer();
  HostStack first(reinterpret_cast<std::uintptr_t>(stack.data() + stack.size()));
  Countdown countdown;
  const ScopedValue timer(machine.countdown, &countdown);
  machine.checkBelow = kCheckAtOnce;
  setStackPointer(first.top);
  // Each switch takes some of the first stack, so the program leaves that one at once.
  const int status = host::canSwitchStacks() ? detail::resultOnNewStack(main) : main();
  setStackPointer(outside);
  machine.checkBelow = 0;
  return status;
}

void jump(std::jmp_buf& target, Pages /*used*/) {
  HostStack& stack = *machine.stack;
  if (reinterpret_cast<std::uintptr_t>(&target) < stack.top) std::longjmp(target, 1);
  stack.jumpTarget = &target;
  std::longjmp(stack.exit, 1);
}

void handleAlarms(void (*handler)(Alarm)) { machine.countdown->handler = handler; }

Timer::Timer(Clock clock, double seconds, double interval) : timer_(machine.countdown) {
  Countdown& it = *static_cast<Countdown*>(timer_);
  it.countsWaiting = clock == Clock::Wall;
  it.due = host::milliseconds(it.countsWaiting) + seconds * 1000;
  it.interval = interval * 1000;
}

Timer::~Timer() { static_cast<Countdown*>(timer_)->due.reset(); }

}  // namespace platform
}  // namespace interpretar
