#include "eval/runtime/limits/stacks.hpp"

#include <algorithm>
#include <array>
#include <cstring>

#include "eval/runtime/limits/memory_budget.hpp"
#include "support/stack_guard.hpp"

namespace interpretar::rt {

Stacks stacks;  // NOLINT(*-global-variables): see globals.hpp

namespace {

constexpr std::size_t kMiB = std::size_t{1} << 20U;
// The stacks grow in steps of this size, which is a whole number of pages on any system.
constexpr std::size_t kUnit = std::size_t{64} << 10U;
constexpr std::size_t kFirstGrant = 3 * kUnit;
// Beyond each grant: room for the collector, GMP, the unwinder and the frames between two checks,
// and for a huge page.
constexpr std::size_t kMargin = 2 * kMiB;
constexpr std::size_t kOverhead = 2 * kMargin + kUnit;  // with the least guard
// Deep recursion spends most of its time on page faults, but small programs should stay small.
constexpr std::size_t kHugePagesFrom = 2 * kMiB;
constexpr std::size_t kLeastCapacityForHugePages = 64 * kMiB;

// Keeps the compiler from removing the stores to that memory.
void keep(void* memory) { asm volatile("" : : "r"(memory) : "memory"); }

std::size_t inUnits(std::size_t bytes) { return (bytes + kUnit - 1) / kUnit * kUnit; }

}  // namespace

bool Stacks::reserve(std::size_t wanted) {
  for (std::size_t bytes = inUnits(wanted) + kMiB; bytes >= kMiB && range_.empty(); bytes /= 2) {
    capacity_ = inUnits(bytes);
    range_ = platform::reserve(capacity_ + kOverhead);
  }
  machineBytes_ = kFirstGrant;
  frameBytes_ = kUnit;
  framesEnd = frames();
  return !range_.empty() && commit();
}

void Stacks::growDownTo(std::uintptr_t address) { grow(machineBytes_, top() - address); }
void Stacks::growFramesTo(const Value* end) { grow(frameBytes_, (end - frames()) * sizeof(Value)); }

void Stacks::grow(std::size_t& granted, std::size_t needed) {
  if (needed <= granted) return;
  const std::size_t most = capacity() - (machineBytes_ + frameBytes_ - granted);
  if (needed > most) failOutOfStack();
  const std::size_t before = std::exchange(granted, std::min(inUnits(needed + needed / 32), most));
  if (!commit()) {
    granted = before;
    failOutOfStack();
  }
  if (before <= kHugePagesFrom && granted > kHugePagesFrom &&
      capacity() > kLeastCapacityForHugePages) {
    platform::preferHugePages(range_.subspan(kHugePagesFrom, range_.size() - 2 * kHugePagesFrom));
  }
  chargeStack(machineBytes_ + frameBytes_);
}

bool Stacks::commit() {
  return platform::commit(range_.first(frameBytes_ + kMargin)) &&
         platform::commit(range_.last(machineBytes_ + kMargin));
}

void Stacks::shrink() {
  if (machineBytes_ + frameBytes_ > kMiB) {
    platform::decommit(range_.first(range_.size() - kFirstGrant));
    machineBytes_ = kFirstGrant;
    frameBytes_ = kUnit;
    commit();
  } else {
    std::memset(range_.data(), 0, (framesEnd - frames()) * sizeof(Value));
  }
  framesEnd = frames();
  chargeStack(machineBytes_ + frameBytes_);
}

// This does not use alloca, which would leave a gap that is not cleared. With an odd number of
// words the frame needs no padding.
[[gnu::noinline]] void Stacks::scrub() {
  std::array<std::uintptr_t, 257> words{};
  keep(words.data());
}

[[gnu::noinline]] void Stacks::scrubAll(std::size_t most) const {
  const std::size_t bytes = std::min(most, stackPointer() - std::min(floor(), stackPointer()));
  keep(std::memset(__builtin_alloca(bytes), 0, bytes));
}

void Stacks::jumpTo(std::jmp_buf& target) const {
  platform::jump(target, range_.last(machineBytes_ + kMargin));
}

}  // namespace interpretar::rt
