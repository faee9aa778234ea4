#pragma once

// Included by every scanner: Flex reads from an Input, and keeps it told of each token's place.

#include <new>

#include "grammar/input.hpp"

#define YY_EXTRA_TYPE interpretar::Input*
#define YY_INPUT(buffer, result, capacity) \
  (result) = static_cast<int>(yyextra->fill(buffer, capacity))
#define YY_USER_ACTION yyextra->advance(yyleng);

// Flex's default would refill 8 KiB at a time, which makes a long token quadratic.
#define YY_READ_BUF_SIZE (1 << 30)

// With a rule for every byte, the only fatal error left is a failed allocation.
#define YY_FATAL_ERROR(message) throw std::bad_alloc()
