#pragma once

// The first-order language after name resolution. It needs no form of its own: every call is of a
// known function, and `ifz` and `<=` are branches on a comparison.

#include "eval/runtime/fast/operators.hpp"

namespace interpretar::firstorder::code {

struct Node : rt::Code {
  rt::FormsWith<rt::CallForms<rt::Call>, rt::ArithmeticForms<rt::Sum, rt::Difference, rt::Product>,
                rt::ComparisonForms<rt::IsLessEqual, rt::IsEqual>>
      form;
};

}  // namespace interpretar::firstorder::code
