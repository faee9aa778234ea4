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

namespace operation {

Value isInteger(Value value);
Value isRational(Value value);
Value isComplex(Value value);
Value isBoolean(Value value);
Value isSequence(Value value);
Value isProperSequence(Value value);
Value isEmpty(Value value);
Value round(Value value);
Value left(Value value);
Value right(Value value);
Value opposite(Value value);
Value all(Value value);
Value any(Value value);
Value ref(Value value);
Value deref(Value value);

Value makeRational(Value a, Value b);
Value makeComplex(Value a, Value b);
Value makePair(Value a, Value b);
Value add(Value a, Value b);
Value multiply(Value a, Value b);
Value lessOrEqual(Value a, Value b);
Value equal(Value a, Value b);
Value assign(Value a, Value b);

}  // namespace operation
}  // namespace interpretar::fr
