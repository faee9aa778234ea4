#pragma once

#include <cstdint>

namespace interpretar::rt {

// WebAssembly has no overflow flag, so the general case is a slow product of 128 bits.
inline bool multiplyOverflows(std::int64_t a, std::int64_t b, std::int64_t& product) {
  if (a != static_cast<std::int32_t>(a) || b != static_cast<std::int32_t>(b)) [[unlikely]]
    return __builtin_mul_overflow(a, b, &product);
  product = a * b;
  return false;
}

}  // namespace interpretar::rt
