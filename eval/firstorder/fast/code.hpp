#pragma once

// The first-order language after name resolution. It needs no form of its own: every call is of a
// known function, and `ifz` and `<=` are branches on a comparison.

#include "eval/runtime/fast/operators.hpp"

namespace interpretar::firstorder::code {

struct Node : rt::Code {
  using enum Operator;
  rt::FormsWith<rt::CallForms<rt::Call>, rt::ArithmeticForms<Add, Subtract, Multiply>,
                rt::ComparisonForms<LessEqual, Equal>>
      form;
};

}  // namespace interpretar::firstorder::code
