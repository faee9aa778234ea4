#pragma once

#include <functional>

#include "ast/melon.hpp"
#include "eval/runtime/site.hpp"
#include "eval/runtime/value.hpp"

namespace interpretar::melon {

// An operator and the values of its operands. Each way of using them first checks their types.
struct Operands {
  using Arithmetic = rt::Value (*)(rt::Value, rt::Value);

  rt::Value onIntegers(Arithmetic operation) const;
  rt::Value dividing(Arithmetic operation) const;  // also refuses a divisor of 0
  bool onBooleans(const std::function<bool(bool, bool)>& operation) const;
  // Compares two integers. The result is negative, zero or positive.
  int order() const;
  bool areEqual() const;  // two integers, or two booleans

  Operator op;
  rt::Value left;
  rt::Value right;
  rt::Site site;
};

}  // namespace interpretar::melon
