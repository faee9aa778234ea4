#pragma once

// The syntax of Racket's numbers. The scanner asks whether a token is a number, and the runtime
// asks for its value.

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace interpretar {

// digits / denominator * radix^exponent
struct RealNumeral {
  enum class Form { Finite, Infinity, NotANumber };
  Form form = Form::Finite;
  bool isNegative = false;
  bool isInexact = false;
  std::string digits = "0";
  std::string denominator = "1";
  std::int64_t exponent = 0;
};

struct Numeral {
  int radix = 10;
  RealNumeral real;
  std::optional<RealNumeral> second;  // the imaginary part or, if polar, the angle
  bool isPolar = false;

  // 1/0 and #e+inf.0 look like numbers, but have no value.
  bool hasValue() const;
};

std::optional<Numeral> parseNumeral(std::string_view text, int radix = 10);

// The value of a digit, or more than any radix.
int digitValue(char digit);

}  // namespace interpretar
