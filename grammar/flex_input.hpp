#pragma once

// Every scanner includes this. Flex reads from an Input, and tells it the place of each token.

#include <new>

#include "grammar/flex_memory.hpp"
#include "grammar/input.hpp"

#define YY_EXTRA_TYPE interpretar::Input*
#define YY_INPUT(buffer, result, capacity) \
  (result) = static_cast<int>(yyextra->fill(buffer, capacity))
#define YY_USER_ACTION yyextra->advance(yyleng);

// Flex's default would refill 8 KiB at a time, which makes a long token quadratic.
#define YY_READ_BUF_SIZE (1 << 30)

// Flex's buffer grows with the longest token, so it is taken from `new`, which the memory limit
// sees. Each scanner has the options noyyalloc, noyyrealloc and noyyfree, and ends with this.
#define INTERPRETAR_DEFINE_FLEX_MEMORY                    \
  void* yyalloc(yy_size_t bytes, yyscan_t) {              \
    return interpretar::resizeFlexBlock(nullptr, bytes);  \
  }                                                       \
  void* yyrealloc(void* old, yy_size_t bytes, yyscan_t) { \
    return interpretar::resizeFlexBlock(old, bytes);      \
  }                                                       \
  void yyfree(void* block, yyscan_t) { interpretar::freeFlexBlock(block); }

// With a rule for every byte, the only fatal error left is a failed allocation.
#define YY_FATAL_ERROR(message) throw std::bad_alloc()
