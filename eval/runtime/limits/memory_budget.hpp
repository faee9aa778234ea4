#pragma once

// One account for --max-memory: the collected heap, the stack, and what `new` and GMP hand out.

#include <cstddef>

#include "eval/runtime/limits/managed_heap.hpp"
#include "support/diagnostic.hpp"

namespace interpretar::rt {

// `beyondStack` is what the system leaves for everything but the stack; it may be the lower limit.
void openBudget(std::size_t maxMemory, std::size_t beyondStack, const ManagedHeap& heap);
const ManagedHeap& managedHeap();

std::size_t memoryLimit();

// Allocations fail only while a program is being handled, never while its error is reported.
void enforceBudget(bool enforce);

// Both fail with the memory limit if there is no room, even after a collection.
void chargeStack(std::size_t totalBytes);
void requireRoom(std::size_t bytes);

// Gives the system back what a program that reached a limit left behind.
void reclaimMemory();

// What `new` and GMP have handed out.
std::size_t chargedBytes();

// An allocator for GMP, which cannot recover from a failed allocation. So its callers must use
// requireRoom() before a large operation.
void* reallocateOrGiveUp(void* old, std::size_t bytes);
void freeCharged(void* memory);

// For a signal handler that will end the process, and may have interrupted malloc.
void stopUsingMalloc();

Diagnostic outOfMemory();
[[noreturn]] void failOutOfStack();
[[noreturn]] void failOutOfMemory();

}  // namespace interpretar::rt
