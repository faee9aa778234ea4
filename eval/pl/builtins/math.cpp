// Roots, powers, logarithms, angles and random numbers. A result is exact only where Racket's is.

#include <cmath>
#include <complex>
#include <numbers>
#include <random>

#include "eval/pl/builtins.hpp"
#include "eval/pl/module_instance.hpp"

namespace interpretar::pl {

struct RandomGenerator {
  std::mt19937_64 engine{std::random_device()()};
};

namespace {

namespace integer = rt::integer;
namespace number = racket::number;
using racket::kOne;
using racket::kZero;
using Complex = std::complex<double>;

Complex toComplex(Value z) {
  return {number::toDouble(number::realPart(z)), number::toDouble(number::imaginaryPart(z))};
}

Value fromComplex(Complex z) {
  return number::complex(number::real(z.real()), number::real(z.imag()));
}

bool isNegative(Value x) { return std::is_lt(number::compare(x, kZero)); }

// An exact number may be far beyond the range of doubles. This gives x / 4^n near 1, and n.
std::pair<double, int> scaledDown(Value x) {
  if (!number::isExact(x) || x == kZero || std::isnormal(number::toDouble(x)))
    return {number::toDouble(x), 0};
  const int half = (static_cast<int>(integer::bitLength(number::numerator(x))) -
                    static_cast<int>(integer::bitLength(number::denominator(x)))) /
                   2;
  const Value scale = integer::shift(kOne, Value::small(2 * std::int64_t{std::abs(half)}));
  return {number::toDouble(half > 0 ? number::divide(x, scale) : number::multiply(x, scale)), half};
}

Value squareRoot(Value z) {
  if (z.is<racket::Complex>()) {
    if (number::isExact(z)) {
      const Value x = number::realPart(z);
      const Value y = number::imaginaryPart(z);
      const Value two = Value::small(2);
      const Value length = squareRoot(number::add(number::multiply(x, x), number::multiply(y, y)));
      const Value real = squareRoot(number::divide(number::add(length, x), two));
      if (number::isExact(real))
        return number::complex(real, number::divide(y, number::multiply(two, real)));
    }
    return fromComplex(std::sqrt(toComplex(z)));
  }
  if (isNegative(z)) return number::complex(kZero, squareRoot(number::negate(z)));
  if (number::isExact(z)) {
    const Value root = number::divide(integer::squareRoot(number::numerator(z)),
                                      integer::squareRoot(number::denominator(z)));
    if (number::areEqual(number::multiply(root, root), z)) return root;
  }
  const auto [rest, half] = scaledDown(z);
  return number::real(std::ldexp(std::sqrt(rest), half));
}

Value logarithm(const Arguments& a, Value z) {
  if (z == kZero) a.refuse("division by zero");
  if (z == kOne) return kZero;
  if (z.is<racket::Complex>()) return fromComplex(std::log(toComplex(z)));
  if (isNegative(z))
    return number::complex(logarithm(a, number::negate(z)), number::real(std::numbers::pi));
  const auto [rest, half] = scaledDown(z);
  return number::real(std::log(rest) + 2.0 * half * std::numbers::ln2);
}

Value exactPower(Value base, Value exponent) {
  if (integer::sign(exponent) < 0)
    return number::divide(kOne, exactPower(base, integer::negate(exponent)));
  if (racket::isFraction(base)) {
    return number::divide(integer::power(number::numerator(base), exponent),
                          integer::power(number::denominator(base), exponent));
  }
  Value result = kOne;
  for (; exponent != kZero; exponent = integer::shift(exponent, Value::small(-1))) {
    if (integer::isOdd(exponent)) result = number::multiply(result, base);
    if (exponent != kOne) base = number::multiply(base, base);
  }
  return result;
}

Value power(const Arguments& a) {
  const Value base = a.number(0);
  const Value exponent = a.number(1);
  if (exponent == kZero || base == kOne) return kOne;
  if (base == kZero && !number::isZero(exponent)) {
    if (racket::isReal(exponent) && std::isnan(number::toDouble(exponent))) return exponent;
    if (!isNegative(number::realPart(exponent))) return kZero;
    a.refuse("undefined for values 0 and " + showBriefly(exponent));
  }
  if (rt::isInteger(exponent) && number::isExact(base)) return exactPower(base, exponent);
  if (number::areSame(exponent, number::divide(kOne, Value::small(2)))) return squareRoot(base);
  if (racket::isReal(base) && racket::isReal(exponent)) {
    const double y = number::toDouble(exponent);
    const double x = number::toDouble(base);
    // A large exponent loses its parity when it becomes a double.
    if (rt::isInteger(exponent))
      return number::real(
          std::copysign(std::pow(std::abs(x), y), integer::isOdd(exponent) ? x : 1));
    const bool isWhole = exponent.is<racket::Real>() && !(std::abs(y - std::trunc(y)) > 0);
    if (!isNegative(base) || isWhole) return number::real(std::pow(x, y));
  }
  return fromComplex(std::pow(toComplex(base), toComplex(exponent)));
}

// A function whose result is exact at only one point. It is real for arguments within `domain` of
// 0.
template <class Function>
Value transcendental(const Arguments& a, Value at, Value there, Function function,
                     double domain = HUGE_VAL) {
  const Value z = a.number(0);
  if (z == at) return there;
  if (!racket::isReal(z)) return fromComplex(function(toComplex(z)));
  const double x = number::toDouble(z);
  return std::abs(x) > domain ? fromComplex(function(Complex(x, std::copysign(0.0, -x))))
                              : number::real(function(x));
}

Value arcTangent(const Arguments& a) {
  if (a.size() == 1) return transcendental(a, kZero, kZero, [](auto z) { return std::atan(z); });
  const Value y = a.real(0);
  const Value x = a.real(1);
  if (y == kZero && x == kZero) a.refuse("undefined for values 0 and 0");
  if (y == kZero && !std::signbit(number::toDouble(x)) && !std::isnan(number::toDouble(x)))
    return kZero;
  return number::real(std::atan2(number::toDouble(y), number::toDouble(x)));
}

Value random(const Arguments& a) {
  constexpr std::int64_t kWidestRange = 4'294'967'087;
  if (!currentModule.random) currentModule.random = std::make_shared<RandomGenerator>();
  std::mt19937_64& generator = currentModule.random->engine;
  if (a.empty())
    return number::real(std::uniform_real_distribution(std::nextafter(0.0, 1.0), 1.0)(generator));
  const Value low = a.size() == 2 ? a.exactInteger(0) : kZero;
  const Value range = integer::subtract(a.exactInteger(a.size() - 1), low);
  if (!range.isSmall() || range.asSmall() < 1 || range.asSmall() > kWidestRange) {
    a.violate(formatted("a range of 1 to {} integers", kWidestRange), a.back());
  }
  return integer::add(low, Value::small(std::uniform_int_distribution<std::int64_t>(
                               0, range.asSmall() - 1)(generator)));
}

Value logarithmInBase(const Arguments& a) {
  const Value natural = logarithm(a, a.number(0));
  return a.size() == 1 ? natural : number::divide(natural, logarithm(a, a.number(1)));
}

constexpr auto kMathTable = std::to_array<Primitive>({
    {"sqrt", 1, 1, [](const Arguments& a) { return squareRoot(a.number(0)); }},
    {"expt", 2, 2, power},
    {"log", 1, 2, logarithmInBase},
    {"exp", 1, 1,
     [](const Arguments& a) {
       return transcendental(a, kZero, kOne, [](auto z) { return std::exp(z); });
     }},
    {"sin", 1, 1,
     [](const Arguments& a) {
       return transcendental(a, kZero, kZero, [](auto z) { return std::sin(z); });
     }},
    {"cos", 1, 1,
     [](const Arguments& a) {
       return transcendental(a, kZero, kOne, [](auto z) { return std::cos(z); });
     }},
    {"tan", 1, 1,
     [](const Arguments& a) {
       return transcendental(a, kZero, kZero, [](auto z) { return std::tan(z); });
     }},
    {"asin", 1, 1,
     [](const Arguments& a) {
       return transcendental(
           a, kZero, kZero, [](auto z) { return std::asin(z); }, 1);
     }},
    {"acos", 1, 1,
     [](const Arguments& a) {
       return transcendental(
           a, kOne, kZero, [](auto z) { return std::acos(z); }, 1);
     }},
    {"atan", 1, 2, arcTangent},
    {"random", 0, 2, random},
});

}  // namespace

Primitives mathPrimitives() { return kMathTable; }

}  // namespace interpretar::pl
