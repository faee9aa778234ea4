#pragma once

// For the languages whose values are Racket's numbers.

#include "eval/racket/number.hpp"
#include "grading/fairness.hpp"

namespace interpretar::grading {

// An interpreter in another language may have no big integers, and may treat doubles differently.
inline bool isSmallNumber(rt::Value value, Standard standard) {
  namespace number = racket::number;
  if (value.is<racket::Complex>()) {
    return standard == Standard::Strict && isSmallNumber(number::realPart(value), standard) &&
           isSmallNumber(number::imaginaryPart(value), standard);
  }
  if (!racket::isFraction(value)) return standard == Standard::Strict || !racket::isNumber(value);
  return isSmallInteger(number::numerator(value), standard) &&
         isSmallInteger(number::denominator(value), standard);
}

// Digits, perhaps after a minus.
inline bool isPlainInteger(std::string_view text) {
  if (text.starts_with('-')) text.remove_prefix(1);
  return text.find_first_not_of("0123456789") == std::string_view::npos;
}

}  // namespace interpretar::grading
