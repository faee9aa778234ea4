#pragma once

// The constructs that evaluate all their operands and then work on the values.

#include "eval/fr/term.hpp"

namespace interpretar::fr {

// An operation gives this for operands that it does not take.
constexpr Value kWrongType = rt::kUnassigned;

using UnaryOperation = Value (*)(Value);
using BinaryOperation = Value (*)(Value, Value);

// The short way for two small integers; kWrongType where there is none.
inline Value operateOnSmall(Construct construct, std::int64_t a, std::int64_t b) {
  if (construct == Construct::Add && Value::fitsWrapped(a + b)) return Value::wrapped(a + b);
  if (construct == Construct::Leq) return truth(a <= b);
  return construct == Construct::Equal ? truth(a == b) : kWrongType;
}

// Null for a construct of another sort.
UnaryOperation unaryOperation(Construct construct);
BinaryOperation binaryOperation(Construct construct);

}  // namespace interpretar::fr
