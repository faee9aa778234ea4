#include "eval/runtime/heap.hpp"

#include <algorithm>
#include <cstdlib>

#include "eval/runtime/collector.hpp"
#include "eval/runtime/memory_budget.hpp"

namespace interpretar::rt {
namespace {

// A collection has a fixed cost, so a small heap may grow this much between two of them.
constexpr std::size_t kMinBytesBetweenCollections = std::size_t{3} << 20U;

void (*allocationWatcher)() = nullptr;

// The collector gives null when it may not grow. One collection may help; a second one soon after
// would only free scraps, and the program would crawl toward the limit instead of reaching it.
template <class Allocate>
void* allocateOrFail(Allocate allocate) {
  static std::size_t allocatedAtLastRefusal = 0;
  if (void* memory = allocate()) return memory;
  const std::size_t allocated = GC_get_total_bytes();
  if (allocated - std::exchange(allocatedAtLastRefusal, allocated) > GC_get_heap_size() / 8) {
    GC_gcollect();
    if (void* memory = allocate()) return memory;
  }
  allocatedAtLastRefusal = 0;
  failOutOfMemory();
}

}  // namespace

void startHeap() {
  setenv("GC_MARKERS", "1", 1);
  // With interior pointers every object would be padded, and a pair would take 32 bytes.
  GC_set_all_interior_pointers(0);
  GC_INIT();
  GC_register_displacement(Value::kPairTag);
  GC_register_displacement(Value::kPairTag + kOddPairOffset);
  GC_set_warn_proc(GC_ignore_warn_proc);
  GC_set_free_space_divisor(2);
  GC_set_min_bytes_allocd(kMinBytesBetweenCollections);
}

void watchAllocations(void (*watcher)()) {
  allocationWatcher = watcher;
  detail::freeLists = {};
}

void* allocateBlock(std::size_t bytes, Memory memory) {
  if (allocationWatcher != nullptr) allocationWatcher();
  return allocateOrFail([&] {
    if (memory == Memory::Atomic) return GC_malloc_atomic(bytes);
    return memory == Memory::Root ? GC_malloc_uncollectable(bytes) : GC_malloc(bytes);
  });
}

std::size_t checkedSize(std::size_t count) {
  if (count > UINT32_MAX) failOutOfMemory();
  return count;
}

void releaseBlock(void* block) { GC_free(block); }

void* detail::refill(std::size_t granules) {
  const std::size_t bytes = std::max<std::size_t>(granules, 1) * kGranule;
  if (allocationWatcher != nullptr) return allocateBlock(bytes, Memory::Traced);
  return allocateOrFail([&] { return GC_malloc_many(bytes); });
}

}  // namespace interpretar::rt

#ifdef INTERPRETAR_SANITIZED
// The leak checker cannot see into the collected heap, nor the collector into a fake stack.
extern "C" const char* __asan_default_options() {
  return "detect_leaks=0:detect_stack_use_after_return=0";
}
#endif
