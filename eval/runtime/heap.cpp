#include "eval/runtime/heap.hpp"

#include <algorithm>
#include <cstdlib>

#include "eval/runtime/collector.hpp"
#include "eval/runtime/fast/frames.hpp"
#include "eval/runtime/integer.hpp"
#include "eval/runtime/limits/memory_budget.hpp"
#include "eval/runtime/limits/stacks.hpp"

namespace interpretar::rt {

struct CollectorState {
  // The collector's own frames are full of addresses that it has worked on, and each would keep an
  // object alive. So the stack is scanned only from this point, where the collector was called.
  void* entry = nullptr;
  std::size_t allocatedAtLastRefusal = 0;
  void (*allocationWatcher)() = nullptr;
};
CollectorState collectorState;  // NOLINT(*-global-variables): see globals.hpp

namespace {

// A collection has a fixed cost, so a small heap may grow this much between two of them.
constexpr std::size_t kMinBytesBetweenCollections = std::size_t{3} << 20U;

constexpr std::size_t kBytesOfARefill = 4096;

template <class Call>
[[gnu::noinline]] void* callFromHere(Call call) {
  collectorState.entry = __builtin_frame_address(0);
  void* result = call();
  collectorState.entry = nullptr;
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
  if (stacks.framesEnd > stacks.frames()) GC_push_all(stacks.frames(), stacks.framesEnd);
  GC_push_all(freeLists.data(), freeLists.data() + freeLists.size());
  // This comes last. It may fill the mark stack, and GC_push_all aborts if it finds that full.
  GC_push_all_eager(collectorState.entry, endOfStack());
}

void onCollection(GC_EventType event) {
  // The collector scans its own marking frames too, so stale pointers must be cleared from them.
  if (event != GC_EVENT_MARK_START) return;
  Stacks::scrub();
  frameStack.requestTidying();
}

// The collector returns null when it may not grow. One collection may help. A second one soon after
// would free very little, and the program would slow down instead of reaching the limit.
template <class Allocate>
void* allocateOrFail(Allocate allocate) {
  std::size_t& allocatedAtLastRefusal = collectorState.allocatedAtLastRefusal;
  if (void* memory = callCollector(allocate)) return memory;
  const std::size_t allocated = GC_get_total_bytes();
  if (allocated - std::exchange(allocatedAtLastRefusal, allocated) > GC_get_heap_size() / 8) {
    collect();
    if (void* memory = callCollector(allocate)) return memory;
  }
  allocatedAtLastRefusal = 0;
  failOutOfMemory();
}

void runCollector(void (*collection)()) {
  callCollector([collection]() -> void* {
    collection();
    return nullptr;
  });
}

void setStackBottom(void* bottom) {
#if GC_VERSION_MAJOR == 8 && GC_VERSION_MINOR < 2
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"  // 8.0 has no other way
  GC_stackbottom = static_cast<char*>(bottom);
#pragma GCC diagnostic pop
#else
  GC_stack_base base{};
  base.mem_base = bottom;
  GC_set_stackbottom(nullptr, &base);
#endif
}

void startCollector() {
  setenv("GC_MARKERS", "1", 1);
  setStackBottom(endOfStack());
  // With interior pointers every object would be padded, and a pair would take 32 bytes.
  GC_set_all_interior_pointers(0);
  // Static data holds no values, and scanning that of the libraries would take most of a short
  // collection.
  GC_set_no_dls(1);
  GC_INIT();
  GC_register_displacement(Value::kPairTag);
  GC_register_displacement(Value::kPairTag + kOddPairOffset);
  GC_set_warn_proc(GC_ignore_warn_proc);
  GC_set_free_space_divisor(2);
  GC_set_min_bytes_allocd(kMinBytesBetweenCollections);
  GC_set_push_other_roots(pushRoots);
  GC_set_on_collection_event(onCollection);
}

class CollectedHeap final : public ManagedHeap {
 public:
  void start() const override {
    startCollector();
    integer::useMemoryBudget();
  }
  std::size_t size() const override { return GC_get_heap_size(); }
  void limitTo(std::size_t bytes) const override {
    // The collector needs a twelfth for its tables. It counts pages that it has given back, and it
    // takes 0 for "no limit".
    GC_set_max_heap_size(std::max<std::size_t>(bytes / 12 * 11 + GC_get_unmapped_bytes(), 1));
  }
  std::size_t collectionCount() const override { return GC_get_gc_no(); }
  void shrink() const override { runCollector(GC_gcollect_and_unmap); }
};

}  // namespace

const ManagedHeap& collectedHeap() {
  static constexpr CollectedHeap kHeap;
  return kHeap;
}

void collect() { runCollector(GC_gcollect); }

void collectLeftovers() {
  if (GC_get_bytes_since_gc() > 0) collect();
}

void watchAllocations(void (*watcher)()) {
  collectorState.allocationWatcher = watcher;
  freeLists = {};
}

void* allocateBlock(std::size_t bytes, Memory memory) {
  frameStack.noteAllocation(bytes);
  if (collectorState.allocationWatcher != nullptr) collectorState.allocationWatcher();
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
  if (collectorState.allocationWatcher != nullptr) return allocateBlock(bytes, Memory::Traced);
  frameStack.noteAllocation(kBytesOfARefill);
  return allocateOrFail([&] { return GC_malloc_many(bytes); });
}

}  // namespace interpretar::rt
