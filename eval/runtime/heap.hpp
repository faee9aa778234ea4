#pragma once

// The collected heap. The collector sees the stacks and this heap: a value held only by static
// data, an ordinary container or an arena is lost. Use a RootVector or a LocalVector.

#include <array>
#include <cstddef>
#include <cstring>
#include <new>
#include <utility>
#include <vector>

#include "eval/runtime/globals.hpp"
#include "eval/runtime/limits/managed_heap.hpp"
#include "eval/runtime/value.hpp"

namespace interpretar::rt {

enum class Memory {
  Traced,  // zeroed, and may hold values
  Atomic,  // holds no values, so the collector need not read it
  Root,    // traced, and kept until it is released
};

// For runWithRuntime().
const ManagedHeap& collectedHeap();

void collect();
// Collects if anything was allocated since the last collection.
void collectLeftovers();

// For tests: `watcher` runs before every allocation from now on. Null turns that off.
void watchAllocations(void (*watcher)());
void* allocateBlock(std::size_t bytes, Memory memory);
void releaseBlock(void* block);

namespace detail {
constexpr std::size_t kGranule = 16;
// Fills one of the free lists with a page of objects, linked through their first words.
void* refill(std::size_t granules);
}  // namespace detail

// The index of an object's free list.
constexpr std::size_t granulesFor(std::size_t bytes) {
  return (bytes + detail::kGranule - 1) / detail::kGranule;
}

[[gnu::always_inline]] inline void* allocate(std::size_t bytes) {
  const std::size_t granules = granulesFor(bytes);
  if (granules >= freeLists.size()) return allocateBlock(bytes, Memory::Traced);
  void* object = freeLists[granules];
  if (object == nullptr) [[unlikely]]
    object = detail::refill(granules);
  freeLists[granules] = *static_cast<void**>(object);
  return object;
}

// For an object from allocate() that nothing refers to any more.
inline void release(void* object, std::size_t bytes) {
  const std::size_t granules = granulesFor(bytes);
  if (granules >= freeLists.size()) return releaseBlock(object);
  std::memset(object, 0, bytes);
  *static_cast<void**>(object) = std::exchange(freeLists[granules], object);
}

[[gnu::always_inline]] inline Value cons(Value head, Value tail) {
  return Value(new (allocate(sizeof(Pair))) Pair{head, tail});
}

// An ordinary pair, except for one bit of its address. A language may give that bit a meaning.
constexpr std::size_t kOddPairOffset = 8;
inline Value consAtOddWord(Value head, Value tail) {
  auto* block = new (allocate(kOddPairOffset + sizeof(Pair))) Value;
  return Value(new (block + 1) Pair{head, tail});
}

// An object's header counts its items in 32 bits; more than that is taken as too much memory.
std::size_t checkedSize(std::size_t count);

// An object followed by room for `count` values.
template <class T, class... Fields>
[[gnu::always_inline]] inline T* createWithItems(std::size_t count, Fields... fields) {
  return new (allocate(sizeof(T) + count * sizeof(Value)))
      T{{T::kKind, false, 0, static_cast<std::uint32_t>(count)}, fields...};
}

template <class T, class... Fields>
[[gnu::always_inline]] inline Value create(Fields... fields) {
  return Value(createWithItems<T>(0, fields...));
}

// An object followed by `count` items that are not values.
template <class T, class Item>
T* createAtomic(std::size_t count) {
  return new (allocateBlock(sizeof(T) + checkedSize(count) * sizeof(Item), Memory::Atomic))
      T{{T::kKind, false, 0, static_cast<std::uint32_t>(count)}};
}

template <class T>
struct RootAllocator {
  using value_type = T;

  T* allocate(std::size_t count) {
    return static_cast<T*>(allocateBlock(count * sizeof(T), Memory::Root));
  }
  void deallocate(T* items, std::size_t /*count*/) { releaseBlock(items); }
  bool operator==(const RootAllocator&) const = default;
};

// A vector of values inside an object that the collector does not scan.
template <class T = Value>
using RootVector = std::vector<T, RootAllocator<T>>;

}  // namespace interpretar::rt
