#pragma once

// The constructs that evaluate all their operands and then work on the values.

#include "eval/fr/term.hpp"

namespace interpretar::fr {

// An operation gives this for operands that it does not take.
constexpr Value kWrongType = rt::kUnassigned;

using UnaryOperation = Value (*)(Value);
using BinaryOperation = Value (*)(Value, Value);

// Null for a construct of another sort.
UnaryOperation unaryOperation(Construct construct);
BinaryOperation binaryOperation(Construct construct);

}  // namespace interpretar::fr
