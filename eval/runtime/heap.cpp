#include "eval/runtime/heap.hpp"

#include <algorithm>
#include <cstdlib>

#include "eval/runtime/collector.hpp"
#include "eval/runtime/fast/frames.hpp"
#include "eval/runtime/memory_budget.hpp"
#include "eval/runtime/stacks.hpp"

namespace interpretar::rt {
namespace {

// A collection has a fixed cost, so a small heap may grow this much between two of them.
constexpr std::size_t kMinBytesBetweenCollections = std::size_t{3} << 20U;

constexpr std::size_t kBytesOfARefill = 4096;

void (*allocationWatcher)() = nullptr;

// The collector's own frames are full of addresses that it has worked on, each of which would keep
// an object alive. So the stack is read only from where the collector was called.
void* collectorEntry = nullptr;

template <class Call>
[[gnu::noinline]] void* callFromHere(Call call) {
  collectorEntry = __builtin_frame_address(0);
  void* result = call();
  collectorEntry = nullptr;
  return result;
}

template <class Call>
[[gnu::noinline]] void* callCollector(Call call) {
  __builtin_unwind_init();  // saves the registers in this frame, where they will be seen
  void* result = callFromHere(call);
  asm volatile("" : : "r"(result) : "memory");  // not a jump, which would give up this frame
  return result;
}

void* endOfStack() { return stacks.range().data() + stacks.range().size(); }

void pushRoots() {
  GC_push_all_eager(collectorEntry, endOfStack());
  if (stacks.framesEnd > stacks.frames()) GC_push_all(stacks.frames(), stacks.framesEnd);
  GC_push_all(detail::freeLists.begin(), detail::freeLists.end());
}

void hearOfCollection(GC_EventType event) {
  // The collector reads the frames of its marking, whatever it is told.
  if (event != GC_EVENT_MARK_START) return;
  Stacks::scrub();
  frameStack.requestTidying();
}

// The collector gives null when it may not grow. One collection may help; a second one soon after
// would only free scraps, and the program would crawl toward the limit instead of reaching it.
template <class Allocate>
void* allocateOrFail(Allocate allocate) {
  static std::size_t allocatedAtLastRefusal = 0;
  if (void* memory = callCollector(allocate)) return memory;
  const std::size_t allocated = GC_get_total_bytes();
  if (allocated - std::exchange(allocatedAtLastRefusal, allocated) > GC_get_heap_size() / 8) {
    collect();
    if (void* memory = callCollector(allocate)) return memory;
  }
  allocatedAtLastRefusal = 0;
  failOutOfMemory();
}

}  // namespace

void startHeap() {
  setenv("GC_MARKERS", "1", 1);
  GC_stack_base base{};
  base.mem_base = endOfStack();
  GC_set_stackbottom(nullptr, &base);
  // With interior pointers every object would be padded, and a pair would take 32 bytes.
  GC_set_all_interior_pointers(0);
  // Static data holds no values, and reading the libraries' would take most of a short collection.
  GC_set_no_dls(1);
  GC_INIT();
  GC_register_displacement(Value::kPairTag);
  GC_register_displacement(Value::kPairTag + kOddPairOffset);
  GC_set_warn_proc(GC_ignore_warn_proc);
  GC_set_free_space_divisor(2);
  GC_set_min_bytes_allocd(kMinBytesBetweenCollections);
  GC_set_push_other_roots(pushRoots);
  GC_set_on_collection_event(hearOfCollection);
}

void collect(Unused unused) {
  callCollector([unused]() -> void* {
    unused == Unused::GiveBack ? GC_gcollect_and_unmap() : GC_gcollect();
    return nullptr;
  });
}

std::size_t collectionCount() { return GC_get_gc_no(); }

void watchAllocations(void (*watcher)()) {
  allocationWatcher = watcher;
  detail::freeLists = {};
}

void* allocateBlock(std::size_t bytes, Memory memory) {
  frameStack.noteAllocation(bytes);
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
  frameStack.noteAllocation(kBytesOfARefill);
  return allocateOrFail([&] { return GC_malloc_many(bytes); });
}

}  // namespace interpretar::rt
