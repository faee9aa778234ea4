#pragma once

#include <cstddef>

namespace interpretar {

// As realloc and free.
void* resizeFlexBlock(void* old, std::size_t bytes);
void freeFlexBlock(void* block);

}  // namespace interpretar
