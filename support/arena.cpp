#include "support/arena.hpp"

#include <algorithm>

namespace interpretar {

void* Arena::allocateBytes(std::size_t bytes) {
  constexpr std::size_t kFirstBlock = 4096;
  constexpr std::size_t kDoublings = 8;
  bytes = (bytes + alignof(void*) - 1) / alignof(void*) * alignof(void*);
  if (bytes > free_.size()) {
    const std::size_t size = std::max(bytes, kFirstBlock << std::min(blocks_.size(), kDoublings));
    free_ = {blocks_.emplace_back(Block(new std::byte[size])).get(), size};
  }
  void* memory = free_.data();
  free_ = free_.subspan(bytes);
  return memory;
}

}  // namespace interpretar
