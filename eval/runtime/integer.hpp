#pragma once

// Integers of any size: one word while they fit in 63 bits, and GMP's limbs beyond.

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "eval/runtime/value.hpp"

namespace interpretar::rt {

// 32 MiB for one number; GMP would abort the process not far beyond what memory can hold.
constexpr std::size_t kMaxIntegerBits = std::size_t{1} << 28U;

// Its limbs follow; the flag means negative.
struct BigInteger : Object {
  static constexpr Kind kKind = Kind::BigInteger;
};

inline bool isInteger(Value value) { return value.isSmall() || value.is<BigInteger>(); }

// Every operand here is an integer, and no divisor is zero.
namespace integer {

// Makes GMP charge what it allocates to the memory limit.
void useMemoryBudget();

Value from(std::int64_t n);
// Digits only, with no sign.
Value parse(std::string_view digits, int radix = 10);
std::string toString(Value n, int radix = 10);
// Like toString, but a number that is too long to read is described by its size, which is quick.
std::string toBriefString(Value n);

int sign(Value n);
int compare(Value a, Value b);
bool isOdd(Value n);
std::size_t bitLength(Value n);  // of the magnitude

Value negate(Value n);
Value add(Value a, Value b);
Value subtract(Value a, Value b);
Value multiply(Value a, Value b);
Value floorDivide(Value a, Value b);
Value quotient(Value a, Value b);  // rounds toward zero
Value remainder(Value a, Value b);
Value modulo(Value a, Value b);
Value gcd(Value a, Value b);
Value power(Value base, Value exponent);  // the exponent is not negative
Value squareRoot(Value n);                // rounds down; n is not negative
Value shift(Value n, Value leftBy);
Value bitwiseAnd(Value a, Value b);
Value bitwiseOr(Value a, Value b);
Value bitwiseXor(Value a, Value b);

}  // namespace integer
}  // namespace interpretar::rt
