#pragma once

// What all four models do alike, once their operands are values.

#include "ast/flang.hpp"
#include "eval/runtime/fast/operators.hpp"

namespace interpretar::flang {

rt::Value calculate(Operator op, rt::Value left, rt::Value right, const rt::Site& site);

[[noreturn]] void failNotAFunction(rt::Value found, Span span);
[[noreturn]] void failNotAPair(Part part, rt::Value found, Span span);
Diagnostic noBinding(Name name);
Diagnostic freeIdentifier(Name name);

}  // namespace interpretar::flang
