#include "grammar/flex_memory.hpp"

#include <algorithm>
#include <cstring>
#include <new>

namespace interpretar {
namespace {

// Each block is preceded by its size.
struct alignas(std::max_align_t) Size {
  std::size_t bytes;
};

Size* sizeOf(void* block) { return static_cast<Size*>(block) - 1; }

}  // namespace

void* resizeFlexBlock(void* old, std::size_t bytes) {
  void* block = new (operator new(sizeof(Size) + bytes)) Size{bytes} + 1;
  if (old != nullptr) std::memcpy(block, old, std::min(bytes, sizeOf(old)->bytes));
  freeFlexBlock(old);
  return block;
}

void freeFlexBlock(void* block) {
  if (block != nullptr) operator delete(sizeOf(block));
}

}  // namespace interpretar
