#pragma once

#include <cstddef>
#include <initializer_list>
#include <memory>
#include <span>
#include <string_view>
#include <type_traits>
#include <vector>

namespace interpretar {

// Owns the nodes of trees and frees them all at once, so no destructor recurses down a deep tree.
class Arena {
 public:
  template <class T, class... Arguments>
  T* make(Arguments&&... arguments) {
    return new (allocate<T>(1)) T{std::forward<Arguments>(arguments)...};
  }

  // A node is a span and one form of a variant.
  template <class Node, class Form, class Place, class... Parts>
  const Node* node(Place span, Parts&&... parts) {
    return make<Node>(span, Form{std::forward<Parts>(parts)...});
  }

  template <class T>
  std::span<T> makeArray(std::size_t count) {
    if (count == 0) return {};
    return {new (allocate<T>(count)) T[count](), count};
  }

  template <class T>
  std::span<const T> keep(std::span<const T> items) {
    T* copy = allocate<T>(items.size());
    std::uninitialized_copy(items.begin(), items.end(), copy);
    return {copy, items.size()};
  }

  template <class T>
  std::span<const T> keep(const std::vector<T>& items) {
    return keep(std::span<const T>(items));
  }

  template <class T>
  std::span<const T> keep(std::initializer_list<T> items) {
    return keep(std::span<const T>(items));
  }

  std::string_view keep(std::string_view text) {
    return {keep(std::span<const char>(text)).data(), text.size()};
  }

 private:
  template <class T>
  T* allocate(std::size_t count) {
    static_assert(std::is_trivially_destructible_v<T> && alignof(T) <= alignof(void*));
    return static_cast<T*>(allocateBytes(count * sizeof(T)));  // NOLINT(bugprone-sizeof-expression)
  }
  void* allocateBytes(std::size_t bytes);

  using Block = std::unique_ptr<std::byte[]>;  // NOLINT(modernize-avoid-c-arrays)
  std::vector<Block> blocks_;
  std::span<std::byte> free_;
};

}  // namespace interpretar
