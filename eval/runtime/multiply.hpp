#pragma once

#include <cstdint>

namespace interpretar::rt {

inline bool multiplyOverflows(std::int64_t a, std::int64_t b, std::int64_t& product) {
  return __builtin_mul_overflow(a, b, &product);
}

}  // namespace interpretar::rt
