#include "eval/racket/number.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>

#include "eval/runtime/fixnum_ops.hpp"
#include "eval/runtime/heap.hpp"
#include "support/diagnostic.hpp"

namespace interpretar::racket::number {
namespace {

namespace integer = rt::integer;

constexpr int kDigits = std::numeric_limits<double>::digits;

Value fraction(Value top, Value bottom) {
  Value common = integer::gcd(top, bottom);
  if (integer::sign(bottom) < 0) common = integer::negate(common);
  top = integer::quotient(top, common);
  bottom = integer::quotient(bottom, common);
  return bottom == kOne ? top : rt::create<Ratio>(top, bottom);
}

// a's numerator, when a and b are brought to the product of their denominators.
Value crossed(Value a, Value b) { return integer::multiply(numerator(a), denominator(b)); }

// Divides with at least two bits to spare and a sticky last bit, so that one rounding is exact.
double fractionToDouble(Value top, Value bottom) {
  constexpr std::int64_t kFinestScale = 1076;  // two bits below the smallest double
  const std::int64_t magnitude = static_cast<std::int64_t>(integer::bitLength(top)) -
                                 static_cast<std::int64_t>(integer::bitLength(bottom));
  if (magnitude > kFinestScale) return HUGE_VAL;
  const std::int64_t scale = std::min(kDigits + 3 - magnitude, kFinestScale);
  if (scale > 0) top = integer::shift(top, Value::small(scale));
  if (scale < 0) bottom = integer::shift(bottom, Value::small(-scale));
  auto bits = static_cast<std::uint64_t>(integer::quotient(top, bottom).asSmall());
  if (integer::remainder(top, bottom) != kZero) bits |= 1U;
  if (std::bit_width(bits) <= kDigits + 2) bits = (bits + 1 + (bits >> 2U & 1U)) >> 2U << 2U;
  return std::ldexp(static_cast<double>(bits), static_cast<int>(-scale));
}

Value divideByComplex(Value a, Value b) {
  const Value c = realPart(b);
  const Value d = imaginaryPart(b);
  if (isExact(b)) {
    const Value norm = add(multiply(c, c), multiply(d, d));
    return multiply(a, complex(divide(c, norm), negate(divide(d, norm))));
  }
  // Smith's method, which does not overflow where the result would not.
  const Value x = realPart(a);
  const Value y = imaginaryPart(a);
  const bool isWide = std::abs(toDouble(c)) >= std::abs(toDouble(d));
  const Value slope = isWide ? divide(d, c) : divide(c, d);
  const Value scale = isWide ? add(c, multiply(d, slope)) : add(multiply(c, slope), d);
  return isWide ? complex(divide(add(x, multiply(y, slope)), scale),
                          divide(subtract(y, multiply(x, slope)), scale))
                : complex(divide(add(multiply(x, slope), y), scale),
                          divide(subtract(multiply(y, slope), x), scale));
}

// Multiplies or divides by a double. An exact operand that is too large for a double is not rounded
// first, because the result may still fit.
Value scaleDouble(Value a, Value b, bool divides) {
  const double x = toDouble(a);
  const double y = toDouble(b);
  const Value inexact = isExact(a) ? b : a;
  const double other = isExact(a) ? x : y;
  if ((!isExact(a) && !isExact(b)) || std::isnormal(other)) return real(divides ? x / y : x * y);
  if (std::isfinite(toDouble(inexact)) && toDouble(inexact) != 0) {
    return toInexact((divides ? divide : multiply)(toExact(a), toExact(b)));
  }
  const Value sign = real(std::copysign(1.0, other));
  return isExact(a) ? scaleDouble(sign, b, divides) : scaleDouble(a, sign, divides);
}

bool eitherIsComplex(Value a, Value b) { return a.is<Complex>() || b.is<Complex>(); }
bool eitherIsDouble(Value a, Value b) { return a.is<Real>() || b.is<Real>(); }

}  // namespace

Value real(double value) {
  return Value(new (rt::allocate(sizeof(Real))) Real{{Real::kKind}, value});
}

Value complex(Value real, Value imaginary) {
  if (imaginary == kZero) return real;
  if (!eitherIsDouble(real, imaginary)) return rt::create<Complex>(real, imaginary);
  return rt::create<Complex>(toInexact(real), toInexact(imaginary));
}

Value numerator(Value fraction) {
  return fraction.is<Ratio>() ? fraction.as<Ratio>().numerator : fraction;
}
Value denominator(Value fraction) {
  return fraction.is<Ratio>() ? fraction.as<Ratio>().denominator : kOne;
}
Value realPart(Value z) { return z.is<Complex>() ? z.as<Complex>().real : z; }
Value imaginaryPart(Value z) { return z.is<Complex>() ? z.as<Complex>().imaginary : kZero; }

bool isExact(Value z) { return !realPart(z).is<Real>(); }
bool isZero(Value z) { return areEqual(z, kZero); }

double toDouble(Value x) {
  if (x.isSmall()) return static_cast<double>(x.asSmall());
  if (x.is<Real>()) return x.as<Real>().value;
  if (integer::sign(numerator(x)) < 0) return -toDouble(negate(x));
  return fractionToDouble(numerator(x), denominator(x));
}

Value toInexact(Value z) {
  if (!isExact(z)) return z;
  return z.is<Complex>() ? complex(toInexact(realPart(z)), imaginaryPart(z)) : real(toDouble(z));
}

Value toExact(Value z) {
  if (isExact(z)) return z;
  if (z.is<Complex>()) return complex(toExact(realPart(z)), toExact(imaginaryPart(z)));
  int exponent = 0;
  const double mantissa = std::frexp(toDouble(z), &exponent);
  const Value bits = Value::small(static_cast<std::int64_t>(std::ldexp(mantissa, kDigits)));
  const Value scale = integer::shift(kOne, Value::small(std::abs(exponent - kDigits)));
  return exponent >= kDigits ? integer::multiply(bits, scale) : fraction(bits, scale);
}

Value negate(Value z) {
  if (rt::isInteger(z)) return integer::negate(z);
  if (z.is<Real>()) return real(-toDouble(z));
  if (z.is<Ratio>()) return rt::create<Ratio>(integer::negate(numerator(z)), denominator(z));
  return complex(negate(realPart(z)), negate(imaginaryPart(z)));
}

Value add(Value a, Value b) {
  if (rt::isInteger(a) && rt::isInteger(b)) return integer::add(a, b);
  if (a == kZero || b == kZero) return a == kZero ? b : a;
  if (eitherIsComplex(a, b)) {
    return complex(add(realPart(a), realPart(b)), add(imaginaryPart(a), imaginaryPart(b)));
  }
  if (eitherIsDouble(a, b)) return real(toDouble(a) + toDouble(b));
  return fraction(integer::add(crossed(a, b), crossed(b, a)),
                  integer::multiply(denominator(a), denominator(b)));
}

Value subtract(Value a, Value b) {
  return rt::isInteger(a) && rt::isInteger(b) ? integer::subtract(a, b) : add(a, negate(b));
}

Value multiply(Value a, Value b) {
  if (rt::isInteger(a) && rt::isInteger(b)) return integer::multiply(a, b);
  if (a == kZero || b == kZero) return kZero;
  if (eitherIsComplex(a, b)) {
    const Value x = realPart(a);
    const Value y = imaginaryPart(a);
    return complex(subtract(multiply(x, realPart(b)), multiply(y, imaginaryPart(b))),
                   add(multiply(x, imaginaryPart(b)), multiply(y, realPart(b))));
  }
  if (eitherIsDouble(a, b)) return scaleDouble(a, b, false);
  return fraction(integer::multiply(numerator(a), numerator(b)),
                  integer::multiply(denominator(a), denominator(b)));
}

Value divide(Value a, Value b) {
  if (b == kZero)
    fail({ErrorKind::Runtime, "/: division by zero", currentPlace, "the divisor is 0"});
  if (a == kZero) return kZero;
  if (b.is<Complex>()) return divideByComplex(a, b);
  if (a.is<Complex>()) return complex(divide(realPart(a), b), divide(imaginaryPart(a), b));
  if (eitherIsDouble(a, b)) return scaleDouble(a, b, true);
  return fraction(crossed(a, b), crossed(b, a));
}

std::partial_ordering compare(Value x, Value y) {
  if (x.is<Real>() && y.is<Real>()) return toDouble(x) <=> toDouble(y);
  if (y.is<Real>()) return compare(negate(y), negate(x));
  if (x.is<Real>()) {
    return y == kZero || !std::isfinite(toDouble(x)) ? toDouble(x) <=> 0.0 : compare(toExact(x), y);
  }
  return integer::compare(crossed(x, y), crossed(y, x)) <=> 0;
}

bool areEqual(Value a, Value b) {
  return std::is_eq(compare(realPart(a), realPart(b))) &&
         std::is_eq(compare(imaginaryPart(a), imaginaryPart(b)));
}

bool areSame(Value a, Value b) {
  if (isExact(a) || isExact(b)) return isExact(a) && isExact(b) && areEqual(a, b);
  if (eitherIsComplex(a, b)) {
    return areSame(realPart(a), realPart(b)) && areSame(imaginaryPart(a), imaginaryPart(b));
  }
  const double x = toDouble(a);
  const double y = toDouble(b);
  return std::isnan(x) ? std::isnan(y) : x == y && std::signbit(x) == std::signbit(y);
}

Value round(Value x, Rounding rounding) {
  if (rt::isInteger(x)) return x;
  if (x.is<Real>()) {
    const double value = toDouble(x);
    if (!std::isfinite(value)) return x;
    return real(std::copysign(toDouble(round(toExact(x), rounding)), value));
  }
  const Value below = integer::floorDivide(numerator(x), denominator(x));
  bool goesUp = rounding == Rounding::Ceiling;
  if (rounding == Rounding::Truncate) goesUp = integer::sign(below) < 0;
  if (rounding == Rounding::Nearest) {
    const Value rest = integer::modulo(numerator(x), denominator(x));
    const int side = integer::compare(integer::add(rest, rest), denominator(x));
    goesUp = side > 0 || (side == 0 && integer::isOdd(below));
  }
  return goesUp ? integer::add(below, kOne) : below;
}

bool holds(rt::Comparison comparison, Value a, Value b) {
  if (comparison == rt::Comparison::Equal) return areEqual(a, b);
  if (comparison == rt::Comparison::NotEqual) return !areEqual(a, b);
  const std::partial_ordering order = compare(a, b);
  const int sign = std::is_lt(order) ? -1 : std::is_gt(order) ? 1 : 0;
  return order != std::partial_ordering::unordered && rt::holds(comparison, sign, 0);
}

}  // namespace interpretar::racket::number
