#include "eval/runtime/heap.hpp"

#include <algorithm>
#include <cstdlib>

#include "eval/runtime/collector.hpp"
#include "eval/runtime/fast/frames.hpp"
#include "eval/runtime/limits.hpp"
#include "eval/runtime/memory_budget.hpp"
#include "eval/runtime/stacks.hpp"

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
  GC_stack_base base{};
  base.mem_base = stacks.range().data() + stacks.range().size();
  GC_set_stackbottom(nullptr, &base);
  // With interior pointers every object would be padded, and a pair would take 32 bytes.
  GC_set_all_interior_pointers(0);
  GC_INIT();
  GC_register_displacement(Value::kPairTag);
  GC_register_displacement(Value::kPairTag + kOddPairOffset);
  GC_set_warn_proc(GC_ignore_warn_proc);
  GC_set_free_space_divisor(2);
  GC_set_min_bytes_allocd(kMinBytesBetweenCollections);
  static const GC_push_other_roots_proc pushMachineStack = GC_get_push_other_roots();
  GC_set_push_other_roots([] {
    if (pushMachineStack != nullptr) pushMachineStack();
    if (stacks.framesEnd > stacks.frames()) GC_push_all(stacks.frames(), stacks.framesEnd);
    requestScrubbing();
    frameStack.requestTidying();
  });
}

std::size_t collectionCount() { return GC_get_gc_no(); }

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
