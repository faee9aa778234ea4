#pragma once

// Operations on two fixnums (integers that fit in one word), done on their tagged words. Each
// returns false if the result is not a fixnum, or does not exist. The language's own rule then
// decides.

#include <bit>

#include "eval/runtime/comparison.hpp"
#include "eval/runtime/multiply.hpp"
#include "eval/runtime/value.hpp"

namespace interpretar::rt {

inline bool areSmall(Value a, Value b) { return (a.bits() & b.bits() & 1U) != 0; }
inline std::int64_t wordOf(Value small) { return static_cast<std::int64_t>(small.bits()); }

struct OnSmall {
  static bool fits(Value operand) { return operand.isSmall(); }
  static bool fit(Value a, Value b) { return areSmall(a, b); }
  // After a variable, the most common argument is a step such as `n - 1`.
  static constexpr bool kMakesSteps = false;
};

struct Sum : OnSmall {
  static constexpr bool kMakesSteps = true;
  static bool apply(Value a, Value b, std::int64_t& word) {
    return !__builtin_add_overflow(wordOf(a), wordOf(b) - 1, &word);
  }
};

struct Difference : OnSmall {
  static constexpr bool kMakesSteps = true;
  static bool apply(Value a, Value b, std::int64_t& word) {
    return !__builtin_sub_overflow(wordOf(a), wordOf(b) - 1, &word);
  }
};

struct Product : OnSmall {
  static bool apply(Value a, Value b, std::int64_t& word) {
    if (multiplyOverflows(wordOf(a) - 1, b.asSmall(), word)) return false;
    word += 1;
    return true;
  }
};

// Rounds down.
struct Quotient : OnSmall {
  static bool apply(Value a, Value b, std::int64_t& word) {
    if (a.asSmall() < 0 || b.asSmall() <= 0) return false;
    // A shift is far quicker than a division, and one of 32 bits quicker than one of 64.
    const auto x = static_cast<std::uint64_t>(a.asSmall());
    const auto y = static_cast<std::uint64_t>(b.asSmall());
    const std::uint64_t quotient =
        (y & (y - 1)) == 0    ? x >> std::countr_zero(y)
        : (x | y) >> 32U == 0 ? static_cast<std::uint32_t>(x) / static_cast<std::uint32_t>(y)
                              : x / y;
    word = wordOf(Value::small(static_cast<std::int64_t>(quotient)));
    return true;
  }
};

template <Comparison Which>
struct Compare : OnSmall {
  static bool holdsOf(Value a, Value b) { return holds(Which, wordOf(a), wordOf(b)); }
  static bool apply(Value a, Value b, std::int64_t& word) {
    word = wordOf(Value::boolean(holdsOf(a, b)));
    return true;
  }
};

using IsLess = Compare<Comparison::Less>;
using IsLessEqual = Compare<Comparison::LessEqual>;
using IsGreater = Compare<Comparison::Greater>;
using IsGreaterEqual = Compare<Comparison::GreaterEqual>;
using IsEqual = Compare<Comparison::Equal>;
using IsNotEqual = Compare<Comparison::NotEqual>;

}  // namespace interpretar::rt
