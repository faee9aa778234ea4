#include "eval/runtime/memory_budget.hpp"

#include <gmp.h>
#include <malloc.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <new>
#include <utility>

#include "eval/runtime/collector.hpp"
#include "eval/runtime/limits.hpp"

namespace interpretar::rt {
namespace {

// The account is settled once for this many bytes, not for each allocation.
constexpr std::ptrdiff_t kStep = 1 << 18;

std::size_t maxMemory = 0;
std::size_t maxBeyondStack = 0;
std::size_t stackBytes = 0;
// Only the interpreter's thread is charged.
thread_local bool isEnforced = false;
thread_local std::ptrdiff_t nativeBytes = 0;
thread_local std::ptrdiff_t nextSettlement = 0;

std::size_t roomForHeap() {
  const std::size_t room = std::min(maxMemory - std::min(maxMemory, stackBytes), maxBeyondStack);
  return room - std::min<std::size_t>(room, std::max<std::ptrdiff_t>(nativeBytes, 0));
}

void capHeap() {
  // The collector needs a twelfth for its tables, counts pages that it has given back, and takes 0
  // for "no limit".
  GC_set_max_heap_size(std::max<std::size_t>(roomForHeap() / 12 * 11 + GC_get_unmapped_bytes(), 1));
}

bool hasRoom(std::size_t bytes) {
  if (GC_get_heap_size() + bytes > roomForHeap()) {
    GC_gcollect_and_unmap();
    // Without some room to spare, every further step would collect again.
    if (GC_get_heap_size() + bytes + maxMemory / 16 > roomForHeap()) return false;
  }
  capHeap();
  return true;
}

void* charge(void* memory) {
  nativeBytes += static_cast<std::ptrdiff_t>(malloc_usable_size(memory));
  return memory;
}

void freeCharged(void* memory) {
  nativeBytes -= static_cast<std::ptrdiff_t>(malloc_usable_size(memory));
  nextSettlement = std::min(nextSettlement, nativeBytes + 2 * kStep);
  std::free(memory);
}

void* allocateCharged(std::size_t bytes) {
  if (isEnforced && (bytes > kStep || nativeBytes > nextSettlement)) {
    nextSettlement = nativeBytes + kStep;
    requireRoom(bytes);
  }
  if (void* memory = std::malloc(std::max<std::size_t>(bytes, 1))) return charge(memory);
  if (isEnforced) failOutOfMemory();
  throw std::bad_alloc();
}

// GMP cannot recover from a failed allocation, so its callers ask for room beforehand.
void* reallocateForGmp(void* old, std::size_t /*oldBytes*/, std::size_t bytes) {
  nativeBytes -= static_cast<std::ptrdiff_t>(malloc_usable_size(old));
  if (void* memory = std::realloc(old, bytes)) return charge(memory);
  isEnforced = false;
  giveUp(outOfMemory());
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
  mp_set_memory_functions([](std::size_t bytes) { return reallocateForGmp(nullptr, 0, bytes); },
                          reallocateForGmp, [](void* memory, std::size_t) { freeCharged(memory); });
}

void enforceBudget(bool enforce) {
  isEnforced = enforce;
  nextSettlement = nativeBytes + kStep;
  if (enforce) capHeap();
}

void chargeStack(std::size_t totalBytes) {
  const bool grows = totalBytes > std::exchange(stackBytes, totalBytes);
  if (grows && isEnforced && !hasRoom(0)) fail(outOfStack());
}

void requireRoom(std::size_t bytes) {
  if (!hasRoom(bytes)) failOutOfMemory();
}

void reclaimMemory() {
  GC_gcollect_and_unmap();
  malloc_trim(0);
}

Diagnostic outOfMemory() {
  return limitReached(localised("out of memory ({})", "memoria agotada ({})", describeLimit()));
}

Diagnostic outOfStack() {
  return limitReached(localised("the recursion is too deep for the memory ({})",
                                "la recursión es demasiado profunda para la memoria ({})",
                                describeLimit()));
}

void failOutOfMemory() {
  isEnforced = false;
  fail(outOfMemory());
}

}  // namespace interpretar::rt

void* operator new(std::size_t bytes) { return interpretar::rt::allocateCharged(bytes); }
void* operator new[](std::size_t bytes) { return interpretar::rt::allocateCharged(bytes); }
void* operator new(std::size_t bytes, const std::nothrow_t& /*tag*/) noexcept {
  return interpretar::rt::charge(std::malloc(bytes));
}
void operator delete(void* memory) noexcept { interpretar::rt::freeCharged(memory); }
void operator delete[](void* memory) noexcept { interpretar::rt::freeCharged(memory); }
void operator delete(void* memory, std::size_t /*bytes*/) noexcept { operator delete(memory); }
void operator delete[](void* memory, std::size_t /*bytes*/) noexcept { operator delete(memory); }
