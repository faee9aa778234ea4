#pragma once

// For the languages whose values are Racket's numbers.

#include "eval/racket/number.hpp"
#include "grading/referee.hpp"

namespace interpretar::grading {

// An interpreter in another language may have neither big integers nor Racket's way with doubles.
inline bool isModestNumber(rt::Value value, Standard standard) {
  namespace number = racket::number;
  if (value.is<racket::Complex>()) {
    return standard == Standard::Strict && isModestNumber(number::realPart(value), standard) &&
           isModestNumber(number::imaginaryPart(value), standard);
  }
  if (!racket::isFraction(value)) return standard == Standard::Strict || !racket::isNumber(value);
  return isModestInteger(number::numerator(value), standard) &&
         isModestInteger(number::denominator(value), standard);
}

// Digits, perhaps behind a minus.
inline bool isPlainInteger(std::string_view text) {
  if (text.starts_with('-')) text.remove_prefix(1);
  return text.find_first_not_of("0123456789") == std::string_view::npos;
}

}  // namespace interpretar::grading
