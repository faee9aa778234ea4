// The numeric built-ins that keep exact numbers exact.

#include <algorithm>
#include <cmath>

#include "eval/pl/builtins.hpp"
#include "eval/runtime/fixnum_ops.hpp"

namespace interpretar::pl {
namespace {

namespace integer = rt::integer;
namespace number = racket::number;
using number::Rounding;
using racket::kOne;
using racket::kZero;

bool isRational(Value x) {
  return racket::isFraction(x) || (x.is<racket::Real>() && std::isfinite(number::toDouble(x)));
}

// True of 2.0 too, unlike pl's integer?.
bool isWhole(Value x) { return isRational(x) && rt::isInteger(number::toExact(x)); }

Value exactWhole(const Arguments& a, std::size_t index) {
  return number::toExact(a.checked(index, isWhole, "integer?"));
}

// The result is a double if any argument is.
Value withContagion(const Arguments& a, Value result) {
  return std::all_of(a.begin(), a.end(), number::isExact) ? result : number::toInexact(result);
}

// A single argument is combined with the operation's identity element.
template <Value (*Operation)(Value, Value), int Unit>
Value fold(const Arguments& a) {
  for (std::size_t i = 0; i < a.size(); ++i) a.number(i);
  Value result = a.size() > 1 ? a[0] : Value::small(Unit);
  for (const Value operand : a.subspan(a.size() > 1 ? 1 : 0)) result = Operation(result, operand);
  return result;
}

template <rt::Comparison Op>
Value compare(const Arguments& a) {
  for (std::size_t i = 0; i < a.size(); ++i) Op == rt::Comparison::Equal ? a.number(i) : a.real(i);
  const auto fails = [](Value x, Value y) { return !number::holds(Op, x, y); };
  return Value::boolean(std::adjacent_find(a.begin(), a.end(), fails) == a.end());
}

template <rt::Comparison Beats>
Value extreme(const Arguments& a) {
  Value best = a.real(0);
  for (std::size_t i = 1; i < a.size(); ++i) {
    const bool isNan = !number::areEqual(a.real(i), a[i]);
    if (isNan || number::holds(Beats, a[i], best) || number::areEqual(a[i], best)) best = a[i];
  }
  return withContagion(a, best);
}

Value magnitude(Value x) {
  if (x.is<racket::Real>()) return number::real(std::abs(number::toDouble(x)));
  return std::is_lt(number::compare(x, kZero)) ? number::negate(x) : x;
}

template <Value (*Operation)(Value, Value)>
Value divideWhole(const Arguments& a) {
  if (rt::areSmall(a[0], a[1]) && a[1] != kZero) return Operation(a[0], a[1]);
  Value dividend = exactWhole(a, 0);
  Value divisor = exactWhole(a, 1);
  if (divisor == kZero) a.refuse(a[1] == kZero ? "division by zero" : "undefined for 0.0");
  const bool isQuotient = Operation == integer::quotient;
  if (a[0] == kZero || (!isQuotient && magnitude(a[1]) == kOne)) return kZero;
  if (number::isExact(a[0]) && number::isExact(a[1])) return Operation(dividend, divisor);
  // If one operand is a double, the exact one is rounded first, unless it is too large for a
  // double.
  const double x = number::toDouble(a[0]);
  const double y = number::toDouble(a[1]);
  if (std::isfinite(x)) dividend = number::toExact(number::real(x));
  if (std::isfinite(y)) divisor = number::toExact(number::real(y));
  const double result = number::toDouble(Operation(dividend, divisor));
  return number::real(isQuotient ? std::copysign(result, std::copysign(1, x) * y) : result);
}

Value gcdOf(Value x, Value y) {
  const Value bottoms = integer::multiply(number::denominator(x), number::denominator(y));
  return number::divide(
      integer::gcd(integer::multiply(number::numerator(x), number::denominator(y)),
                   integer::multiply(number::numerator(y), number::denominator(x))),
      bottoms);
}

Value lcmOf(Value x, Value y) {
  return x == kZero || y == kZero ? kZero
                                  : magnitude(number::multiply(number::divide(x, gcdOf(x, y)), y));
}

template <Value (*Operation)(Value, Value), int Unit>
Value foldRationals(const Arguments& a) {
  Value result = Value::small(Unit);
  for (std::size_t i = 0; i < a.size(); ++i) {
    const Value next = number::toExact(a.checked(i, isRational, "rational?"));
    result = i == 0 ? magnitude(next) : Operation(result, next);
  }
  return withContagion(a, result);
}

template <Value (*Part)(Value)>
Value partOfFraction(const Arguments& a) {
  const Value part = Part(number::toExact(a.checked(0, isRational, "rational?")));
  return part == kZero ? a[0] : withContagion(a, part);  // -0.0 keeps its sign
}

template <Rounding How>
Value rounded(const Arguments& a) {
  return number::round(a.real(0), How);
}

Value exact(const Arguments& a, Value z) {
  if (!isRational(number::realPart(z)) || !isRational(number::imaginaryPart(z))) {
    a.refuse("no exact representation for " + showBriefly(z));
  }
  return number::toExact(z);
}

template <Value (*Operation)(Value, Value), int Unit>
Value foldBits(const Arguments& a) {
  Value result = Value::small(Unit);
  for (std::size_t i = 0; i < a.size(); ++i) result = Operation(result, a.exactInteger(i));
  return result;
}

template <rt::Comparison Op>
Value comparedToZero(const Arguments& a) {
  if (a[0].isSmall()) return Value::boolean(holds(Op, a[0].asSmall(), 0));
  return Value::boolean(
      number::holds(Op, Op == rt::Comparison::Equal ? a.number(0) : a.real(0), kZero));
}

template <bool Odd>
Value hasParity(const Arguments& a) {
  return Value::boolean(integer::isOdd(a[0].isSmall() ? a[0] : exactWhole(a, 0)) == Odd);
}

constexpr auto kArithmeticTable = std::to_array<Primitive>({
    {"+", 0, kMany, fold<number::add, 0>},
    {"-", 1, kMany, fold<number::subtract, 0>},
    {"*", 0, kMany, fold<number::multiply, 1>},
    {"/", 1, kMany, fold<number::divide, 1>},
    {"=", 1, kMany, compare<rt::Comparison::Equal>},
    {"<", 1, kMany, compare<rt::Comparison::Less>},
    {"<=", 1, kMany, compare<rt::Comparison::LessEqual>},
    {">", 1, kMany, compare<rt::Comparison::Greater>},
    {">=", 1, kMany, compare<rt::Comparison::GreaterEqual>},
    {"add1", 1, 1, [](const Arguments& a) { return number::add(a.number(0), kOne); }},
    {"sub1", 1, 1, [](const Arguments& a) { return number::subtract(a.number(0), kOne); }},
    {"abs", 1, 1, [](const Arguments& a) { return magnitude(a.real(0)); }},
    {"min", 1, kMany, extreme<rt::Comparison::Less>},
    {"max", 1, kMany, extreme<rt::Comparison::Greater>},
    {"quotient", 2, 2, divideWhole<integer::quotient>},
    {"remainder", 2, 2, divideWhole<integer::remainder>},
    {"modulo", 2, 2, divideWhole<integer::modulo>},
    {"gcd", 0, kMany, foldRationals<gcdOf, 0>},
    {"lcm", 0, kMany, foldRationals<lcmOf, 1>},
    {"numerator", 1, 1, partOfFraction<number::numerator>},
    {"denominator", 1, 1, partOfFraction<number::denominator>},
    {"floor", 1, 1, rounded<Rounding::Floor>},
    {"ceiling", 1, 1, rounded<Rounding::Ceiling>},
    {"truncate", 1, 1, rounded<Rounding::Truncate>},
    {"round", 1, 1, [](const Arguments& a) { return exact(a, rounded<Rounding::Nearest>(a)); }},
    {"exact->inexact", 1, 1, [](const Arguments& a) { return number::toInexact(a.number(0)); }},
    {"inexact->exact", 1, 1, [](const Arguments& a) { return exact(a, a.number(0)); }},
    {"arithmetic-shift", 2, 2,
     [](const Arguments& a) { return integer::shift(a.exactInteger(0), a.exactInteger(1)); }},
    {"bitwise-and", 0, kMany, foldBits<integer::bitwiseAnd, -1>},
    {"bitwise-ior", 0, kMany, foldBits<integer::bitwiseOr, 0>},
    {"bitwise-xor", 0, kMany, foldBits<integer::bitwiseXor, 0>},
    {"bitwise-not", 1, 1, foldBits<integer::bitwiseXor, -1>},
    {"zero?", 1, 1, comparedToZero<rt::Comparison::Equal>},
    {"positive?", 1, 1, comparedToZero<rt::Comparison::Greater>},
    {"negative?", 1, 1, comparedToZero<rt::Comparison::Less>},
    {"even?", 1, 1, hasParity<false>},
    {"odd?", 1, 1, hasParity<true>},
    {"exact?", 1, 1,
     [](const Arguments& a) { return Value::boolean(number::isExact(a.number(0))); }},
    {"inexact?", 1, 1,
     [](const Arguments& a) { return Value::boolean(!number::isExact(a.number(0))); }},
    {"number?", 1, 1, predicate<racket::isReal>},
    {"real?", 1, 1, predicate<racket::isReal>},
    {"rational?", 1, 1, predicate<isRational>},
    {"integer?", 1, 1, predicate<rt::isInteger>},
});

}  // namespace

Primitives arithmeticPrimitives() { return kArithmeticTable; }

}  // namespace interpretar::pl
