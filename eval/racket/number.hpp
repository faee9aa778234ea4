#pragma once

// Racket's numeric tower: integers, fractions, doubles and complex numbers.

#include <compare>

#include "eval/runtime/comparison.hpp"
#include "eval/runtime/integer.hpp"

namespace interpretar::racket {

using rt::Value;

// In lowest terms, with a denominator above 1.
struct Ratio : rt::Object {
  static constexpr rt::Kind kKind = rt::Kind::Ratio;
  Value numerator;
  Value denominator;
};

struct Real : rt::Object {
  static constexpr rt::Kind kKind = rt::Kind::Real;
  double value;
};

// Both parts are doubles; or both are exact, and the imaginary one is not 0.
struct Complex : rt::Object {
  static constexpr rt::Kind kKind = rt::Kind::Complex;
  Value real;
  Value imaginary;
};

constexpr Value kZero = Value::small(0);
constexpr Value kOne = Value::small(1);

inline bool isFraction(Value value) { return rt::isInteger(value) || value.is<Ratio>(); }
inline bool isReal(Value value) { return isFraction(value) || value.is<Real>(); }
inline bool isNumber(Value value) { return isReal(value) || value.is<Complex>(); }

// The operands must be numbers and, where it matters, reals or fractions.
namespace number {

Value real(double value);
Value complex(Value real, Value imaginary);

Value numerator(Value fraction);
Value denominator(Value fraction);
Value realPart(Value z);
Value imaginaryPart(Value z);

bool isExact(Value z);
bool isZero(Value z);
double toDouble(Value x);  // the nearest
Value toInexact(Value z);
Value toExact(Value z);  // z is finite

Value negate(Value z);
Value add(Value a, Value b);
Value subtract(Value a, Value b);
Value multiply(Value a, Value b);
Value divide(Value a, Value b);  // fails if b is an exact 0

std::partial_ordering compare(Value x, Value y);
bool areEqual(Value a, Value b);  // as =
bool areSame(Value a, Value b);   // as eqv?

enum class Rounding { Floor, Ceiling, Truncate, Nearest };  // halves go to the even side
Value round(Value x, Rounding rounding);

bool holds(rt::Comparison comparison, Value a, Value b);

}  // namespace number
}  // namespace interpretar::racket
