#pragma once

#include <algorithm>
#include <type_traits>

#include "eval/runtime/heap.hpp"

namespace interpretar::rt {

// A vector for a local variable, on the collected heap. Unlike a std::vector it has no destructor,
// so an error may jump over its frame (escape.hpp).
template <class T = Value>
class LocalVector {
 public:
  using value_type = T;

  LocalVector() = default;
  explicit LocalVector(std::span<const T> items) { append(items); }
  LocalVector(const LocalVector&) = delete;
  LocalVector& operator=(const LocalVector&) = delete;
  LocalVector(LocalVector&& other) noexcept { swap(other); }

  T* data() const { return items_; }
  T* begin() const { return items_; }
  T* end() const { return items_ + size_; }
  std::size_t size() const { return size_; }
  bool empty() const { return size_ == 0; }
  T& operator[](std::size_t index) const { return items_[index]; }
  T& back() const { return items_[size_ - 1]; }

  void push_back(T item) {
    resize(size_ + 1);
    back() = item;
  }
  void pop_back() { resize(size_ - 1); }

  void append(std::span<const T> items) {
    resize(size_ + items.size());
    std::copy(items.begin(), items.end(), end() - items.size());
  }

  // New items are zero bits until they are assigned.
  void resize(std::size_t size) {
    if (size > capacity_) grow(std::max(size, 2 * capacity_));
    if (size < size_) std::memset(static_cast<void*>(items_ + size), 0, (size_ - size) * sizeof(T));
    size_ = size;
  }

  void swap(LocalVector& other) noexcept {
    std::swap(items_, other.items_);
    std::swap(size_, other.size_);
    std::swap(capacity_, other.capacity_);
  }

 private:
  [[gnu::noinline]] void grow(std::size_t capacity) {
    capacity = std::max<std::size_t>(capacity, 4);
    auto* items = static_cast<T*>(allocate(capacity * sizeof(T)));
    std::copy(begin(), end(), items);
    if (items_ != nullptr) release(items_, capacity_ * sizeof(T));
    items_ = items;
    capacity_ = capacity;
  }

  T* items_ = nullptr;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
};

static_assert(std::is_trivially_destructible_v<LocalVector<>>);

}  // namespace interpretar::rt
