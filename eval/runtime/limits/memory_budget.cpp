#include "eval/runtime/limits/memory_budget.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <new>
#include <utility>

#include "eval/runtime/globals.hpp"
#include "eval/runtime/limits/limits.hpp"
#include "eval/runtime/limits/platform.hpp"

namespace interpretar::rt {

struct MemoryBudget {
  std::size_t maxMemory = 0;
  std::size_t maxBeyondStack = 0;
  const ManagedHeap* heap = &kNoHeap;
  bool isEnforced = false;
  std::size_t stackBytes = 0;
  std::ptrdiff_t nativeBytes = 0;  // what `new` and GMP have handed out
  // Freed memory stays with the process until the allocator is trimmed, so the peak is what counts.
  std::ptrdiff_t mostNativeBytes = 0;
  std::ptrdiff_t nextSettlement = 0;
  std::span<std::byte> reserve = {};  // what is left of it, once malloc may not be used
};
thread_local constinit MemoryBudget memoryBudget;  // NOLINT(*-global-variables): see globals.hpp

namespace {

// The limit is checked once for this many bytes, and not at each allocation.
constexpr std::ptrdiff_t kStep = 1 << 18;

std::size_t roomForHeap() {
  const std::size_t room =
      std::min(memoryBudget.maxMemory - std::min(memoryBudget.maxMemory, memoryBudget.stackBytes),
               memoryBudget.maxBeyondStack);
  memoryBudget.mostNativeBytes = std::max(memoryBudget.mostNativeBytes, memoryBudget.nativeBytes);
  return room - std::min<std::size_t>(room, memoryBudget.mostNativeBytes);
}

void capHeap() { memoryBudget.heap->limitTo(roomForHeap()); }

bool hasRoom(std::size_t bytes) {
  if (memoryBudget.heap->size() + bytes > roomForHeap()) {
    reclaimMemory();
    // Without some room to spare, every further step would collect again.
    if (memoryBudget.heap->size() + bytes + memoryBudget.maxMemory / 16 > roomForHeap())
      return false;
  }
  capHeap();
  return true;
}

void* charge(void* memory) {
  memoryBudget.nativeBytes += static_cast<std::ptrdiff_t>(platform::footprintOf(memory));
  return memory;
}

void* allocateFromReserve(std::size_t bytes) {
  bytes = (bytes / sizeof(std::max_align_t) + 1) * sizeof(std::max_align_t);
  if (bytes >= memoryBudget.reserve.size()) std::_Exit(kLimitStatus);
  return std::exchange(memoryBudget.reserve, memoryBudget.reserve.subspan(bytes)).data();
}

void* allocateCharged(std::size_t bytes) {
  if (!memoryBudget.reserve.empty()) return allocateFromReserve(bytes);
  if (memoryBudget.isEnforced &&
      (bytes > kStep || memoryBudget.nativeBytes > memoryBudget.nextSettlement)) {
    memoryBudget.nextSettlement = memoryBudget.nativeBytes + kStep;
    requireRoom(bytes);
  }
  if (void* memory = platform::reallocate(nullptr, std::max<std::size_t>(bytes, 1)))
    return charge(memory);
  if (memoryBudget.isEnforced) failOutOfMemory();
  throw std::bad_alloc();
}

std::string describeLimit() {
  if (memoryBudget.maxBeyondStack < memoryBudget.maxMemory / 2) {
    return localised("the system allows less than --max-memory; see ulimit",
                     "el sistema permite menos que --max-memory; revisa ulimit");
  }
  int unit = 0;
  std::size_t amount = memoryBudget.maxMemory;
  for (; unit < 3 && amount % 1024 == 0; ++unit) amount /= 1024;
  constexpr std::array kUnits{" bytes", "K", "M", "G"};
  return localised("the limit is {}{}; --max-memory raises it",
                   "el límite es {}{}; --max-memory lo aumenta", amount, kUnits[unit]);
}

}  // namespace

void openBudget(std::size_t maxBytes, std::size_t beyondStack, const ManagedHeap& managed) {
  memoryBudget.maxMemory = maxBytes;
  memoryBudget.maxBeyondStack = beyondStack;
  memoryBudget.heap = &managed;
  platform::tuneAllocator();
}

const ManagedHeap& managedHeap() { return *memoryBudget.heap; }

void* reallocateOrGiveUp(void* old, std::size_t bytes) {
  memoryBudget.nativeBytes -= static_cast<std::ptrdiff_t>(platform::footprintOf(old));
  if (void* memory = platform::reallocate(old, bytes)) return charge(memory);
  memoryBudget.isEnforced = false;
  giveUp(outOfMemory);
}

void freeCharged(void* memory) {
  if (!memoryBudget.reserve.empty()) return;
  memoryBudget.nativeBytes -= static_cast<std::ptrdiff_t>(platform::footprintOf(memory));
  memoryBudget.nextSettlement =
      std::min(memoryBudget.nextSettlement, memoryBudget.nativeBytes + 2 * kStep);
  platform::deallocate(memory);
}

std::size_t memoryLimit() { return memoryBudget.maxMemory; }

void enforceBudget(bool enforce) {
  memoryBudget.isEnforced = enforce;
  memoryBudget.nextSettlement = memoryBudget.nativeBytes + kStep;
  if (enforce) capHeap();
}

void chargeStack(std::size_t totalBytes) {
  const bool grows = totalBytes > std::exchange(memoryBudget.stackBytes, totalBytes);
  if (grows && memoryBudget.isEnforced && !hasRoom(0)) failOutOfStack();
}

void requireRoom(std::size_t bytes) {
  if (!hasRoom(bytes)) failOutOfMemory();
}

void reclaimMemory() {
  memoryBudget.heap->shrink();
  platform::trimAllocator();
  memoryBudget.mostNativeBytes = std::max<std::ptrdiff_t>(memoryBudget.nativeBytes, 0);
}

std::size_t chargedBytes() { return std::max<std::ptrdiff_t>(memoryBudget.nativeBytes, 0); }

void stopUsingMalloc() {
  constexpr std::size_t kEnoughForAMessage = std::size_t{1} << 18U;
  memoryBudget.reserve = platform::reserve(kEnoughForAMessage);
  if (memoryBudget.reserve.empty() || !platform::commit(memoryBudget.reserve))
    std::_Exit(kLimitStatus);
}

Diagnostic outOfMemory() {
  return limitReached(localised("out of memory ({})", "memoria agotada ({})", describeLimit()));
}

void failOutOfStack() {
  fail(limitReached(localised("the recursion is too deep for the memory ({})",
                              "la recursión es demasiado profunda para la memoria ({})",
                              describeLimit())));
}

void failOutOfMemory() {
  memoryBudget.isEnforced = false;
  fail(outOfMemory());
}

}  // namespace interpretar::rt

void* operator new(std::size_t bytes) { return interpretar::rt::allocateCharged(bytes); }
void* operator new[](std::size_t bytes) { return interpretar::rt::allocateCharged(bytes); }
void* operator new(std::size_t bytes, const std::nothrow_t& /*tag*/) noexcept {
  return interpretar::rt::charge(interpretar::platform::reallocate(nullptr, bytes));
}
void* operator new[](std::size_t bytes, const std::nothrow_t& tag) noexcept {
  return operator new(bytes, tag);
}
void operator delete(void* memory) noexcept { interpretar::rt::freeCharged(memory); }
void operator delete[](void* memory) noexcept { interpretar::rt::freeCharged(memory); }
void operator delete(void* memory, std::size_t /*bytes*/) noexcept { operator delete(memory); }
void operator delete[](void* memory, std::size_t /*bytes*/) noexcept { operator delete(memory); }
