#include "eval/runtime/memory_budget.hpp"

#include <gmp.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <new>
#include <utility>

#include "eval/runtime/collector.hpp"
#include "eval/runtime/heap.hpp"
#include "eval/runtime/limits.hpp"
#include "eval/runtime/platform.hpp"

namespace interpretar::rt {
namespace {

// The account is settled once for this many bytes, not for each allocation.
constexpr std::ptrdiff_t kStep = 1 << 18;

std::size_t maxMemory = 0;
std::size_t maxBeyondStack = 0;
std::size_t stackBytes = 0;
// Only the interpreter's thread is charged; a fuzzer has others.
thread_local bool isEnforced = false;
thread_local std::ptrdiff_t nativeBytes = 0;
thread_local std::ptrdiff_t nextSettlement = 0;
// What has been freed stays with the process until the allocator is trimmed.
std::ptrdiff_t mostNativeBytes = 0;
// What is left of a reserve, once malloc may not be used.
std::span<std::byte> reserve;

std::size_t roomForHeap() {
  const std::size_t room = std::min(maxMemory - std::min(maxMemory, stackBytes), maxBeyondStack);
  mostNativeBytes = std::max(mostNativeBytes, nativeBytes);
  return room - std::min<std::size_t>(room, mostNativeBytes);
}

void capHeap() {
  // The collector needs a twelfth for its tables, counts pages that it has given back, and takes 0
  // for "no limit".
  GC_set_max_heap_size(std::max<std::size_t>(roomForHeap() / 12 * 11 + GC_get_unmapped_bytes(), 1));
}

bool hasRoom(std::size_t bytes) {
  if (GC_get_heap_size() + bytes > roomForHeap()) {
    reclaimMemory();
    // Without some room to spare, every further step would collect again.
    if (GC_get_heap_size() + bytes + maxMemory / 16 > roomForHeap()) return false;
  }
  capHeap();
  return true;
}

void* charge(void* memory) {
  nativeBytes += static_cast<std::ptrdiff_t>(platform::footprintOf(memory));
  return memory;
}

void freeCharged(void* memory) {
  if (!reserve.empty()) return;
  nativeBytes -= static_cast<std::ptrdiff_t>(platform::footprintOf(memory));
  nextSettlement = std::min(nextSettlement, nativeBytes + 2 * kStep);
  platform::deallocate(memory);
}

void* allocateFromReserve(std::size_t bytes) {
  bytes = (bytes / sizeof(std::max_align_t) + 1) * sizeof(std::max_align_t);
  if (bytes >= reserve.size()) std::_Exit(kLimitStatus);
  return std::exchange(reserve, reserve.subspan(bytes)).data();
}

void* allocateCharged(std::size_t bytes) {
  if (!reserve.empty()) return allocateFromReserve(bytes);
  if (isEnforced && (bytes > kStep || nativeBytes > nextSettlement)) {
    nextSettlement = nativeBytes + kStep;
    requireRoom(bytes);
  }
  if (void* memory = platform::reallocate(nullptr, std::max<std::size_t>(bytes, 1)))
    return charge(memory);
  if (isEnforced) failOutOfMemory();
  throw std::bad_alloc();
}

// GMP cannot recover from a failed allocation, so its callers ask for room beforehand.
void* reallocateForGmp(void* old, std::size_t /*oldBytes*/, std::size_t bytes) {
  nativeBytes -= static_cast<std::ptrdiff_t>(platform::footprintOf(old));
  if (void* memory = platform::reallocate(old, bytes)) return charge(memory);
  isEnforced = false;
  giveUp(outOfMemory);
}

std::string describeLimit() {
  if (maxBeyondStack < maxMemory / 2) {
    return localised("the system allows less than --max-memory; see ulimit",
                     "el sistema permite menos que --max-memory; revisa ulimit");
  }
  int unit = 0;
  std::size_t amount = maxMemory;
  for (; unit < 3 && amount % 1024 == 0; ++unit) amount /= 1024;
  constexpr std::array kUnits{" bytes", "K", "M", "G"};
  return localised("the limit is {}{}; --max-memory raises it",
                   "el límite es {}{}; --max-memory lo aumenta", amount, kUnits[unit]);
}

}  // namespace

void openBudget(std::size_t maxBytes, std::size_t beyondStack) {
  maxMemory = maxBytes;
  maxBeyondStack = beyondStack;
  platform::tuneAllocator();
  mp_set_memory_functions([](std::size_t bytes) { return reallocateForGmp(nullptr, 0, bytes); },
                          reallocateForGmp, [](void* memory, std::size_t) { freeCharged(memory); });
}

std::size_t memoryLimit() { return maxMemory; }

void enforceBudget(bool enforce) {
  isEnforced = enforce;
  nextSettlement = nativeBytes + kStep;
  if (enforce) capHeap();
}

void chargeStack(std::size_t totalBytes) {
  const bool grows = totalBytes > std::exchange(stackBytes, totalBytes);
  if (grows && isEnforced && !hasRoom(0)) failOutOfStack();
}

void requireRoom(std::size_t bytes) {
  if (!hasRoom(bytes)) failOutOfMemory();
}

void reclaimMemory() {
  collect(Unused::GiveBack);
  platform::trimAllocator();
  mostNativeBytes = std::max<std::ptrdiff_t>(nativeBytes, 0);
}

std::size_t chargedBytes() { return std::max<std::ptrdiff_t>(nativeBytes, 0); }

void stopUsingMalloc() {
  constexpr std::size_t kEnoughForAMessage = std::size_t{1} << 18U;
  reserve = platform::reserve(kEnoughForAMessage);
  if (reserve.empty() || !platform::commit(reserve)) std::_Exit(kLimitStatus);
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
  isEnforced = false;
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
