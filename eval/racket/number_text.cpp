#include "eval/racket/number_text.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdlib>

#include "support/diagnostic.hpp"
#include "support/sexpr/numeral.hpp"

namespace interpretar::racket::number {
namespace {

Value exactValue(const RealNumeral& numeral, int radix, std::int64_t exponent) {
  const Value mantissa = divide(rt::integer::parse(numeral.digits, radix),
                                rt::integer::parse(numeral.denominator, radix));
  if (mantissa == kZero || exponent == 0) return mantissa;
  const Value scale = rt::integer::power(Value::small(radix), Value::small(std::abs(exponent)));
  return exponent < 0 ? divide(mantissa, scale) : multiply(mantissa, scale);
}

double doubleValue(const RealNumeral& numeral, int radix) {
  if (numeral.form == RealNumeral::Form::Infinity) return HUGE_VAL;
  if (numeral.form == RealNumeral::Form::NotANumber) return std::nan("");
  if (radix == 10 && numeral.denominator == "1") {
    return std::strtod(formatted("{}e{}", numeral.digits, numeral.exponent).c_str(), nullptr);
  }
  const auto widest =
      static_cast<std::int64_t>(numeral.digits.size() + numeral.denominator.size()) + 1100;
  return toDouble(exactValue(numeral, radix, std::clamp(numeral.exponent, -widest, widest)));
}

Value valueOf(const RealNumeral& numeral, int radix) {
  const Value magnitude = numeral.isInexact ? real(doubleValue(numeral, radix))
                                            : exactValue(numeral, radix, numeral.exponent);
  return numeral.isNegative ? negate(magnitude) : magnitude;
}

// The fewest digits that identify the double, laid out as Racket 8.7 does.
std::string showDouble(double value) {
  if (std::isnan(value)) return "+nan.0";
  if (std::isinf(value)) return value > 0 ? "+inf.0" : "-inf.0";
  if (std::signbit(value)) return '-' + showDouble(-value);
  std::array<char, 32> buffer{};
  const std::string scientific(buffer.data(),
                               std::to_chars(buffer.data(), buffer.data() + buffer.size(), value,
                                             std::chars_format::scientific)
                                   .ptr);
  const std::string mantissa = scientific.substr(0, scientific.find('e'));
  const int exponent = std::stoi(scientific.substr(mantissa.size() + 1));
  std::string digits = mantissa;
  std::erase(digits, '.');
  if (exponent < -4 || exponent > std::max(13, static_cast<int>(digits.size()) + 2)) {
    return formatted("{}e{:+}", mantissa, exponent);
  }
  if (exponent < 0) return "0." + std::string(-exponent - 1, '0') + digits;
  digits.resize(std::max<std::size_t>(digits.size(), exponent + 2), '0');
  return digits.insert(exponent + 1, ".");
}

template <class ShowInteger>
std::string show(Value z, ShowInteger showInteger) {
  if (z.is<Real>()) return showDouble(toDouble(z));
  if (z.is<Ratio>()) return showInteger(numerator(z)) + '/' + showInteger(denominator(z));
  if (!z.is<Complex>()) return showInteger(z);
  const std::string imaginary = show(imaginaryPart(z), showInteger);
  const bool hasSign = imaginary.starts_with('-') || imaginary.starts_with('+');
  return formatted("{}{}{}i", show(realPart(z), showInteger), hasSign ? "" : "+", imaginary);
}

}  // namespace

std::optional<Value> parse(std::string_view text, int radix) {
  const auto numeral = parseNumeral(text, radix);
  if (!numeral || !numeral->hasValue()) return std::nullopt;
  const Value first = valueOf(numeral->real, numeral->radix);
  const Value second = numeral->second ? valueOf(*numeral->second, numeral->radix) : kZero;
  if (!numeral->isPolar || second == kZero) return complex(first, second);
  return multiply(first,
                  complex(real(std::cos(toDouble(second))), real(std::sin(toDouble(second)))));
}

std::string toString(Value z, int radix) {
  return show(z, [&](Value n) { return rt::integer::toString(n, radix); });
}

std::string toBriefString(Value z) { return show(z, rt::integer::toBriefString); }

}  // namespace interpretar::racket::number
