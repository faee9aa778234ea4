#include "eval/melon/rules.hpp"

#include "eval/runtime/integer.hpp"

namespace interpretar::melon {

using rt::Value;
namespace integer = rt::integer;

// Figure 3.
Value operate(const Operands& it) {
  switch (it.op) {
    case Operator::Add: return it.onIntegers(integer::add);
    case Operator::Subtract: return it.onIntegers(integer::subtract);
    case Operator::Multiply: return it.onIntegers(integer::multiply);
    case Operator::Divide: return it.dividing(integer::floorDivide);
    case Operator::And: return Value::boolean(it.onBooleans(std::logical_and()));
    case Operator::Or: return Value::boolean(it.onBooleans(std::logical_or()));
    case Operator::Greater: return Value::boolean(it.order() > 0);
    case Operator::Less: return Value::boolean(it.order() < 0);
    case Operator::GreaterEqual: return Value::boolean(it.order() >= 0);
    case Operator::LessEqual: return Value::boolean(it.order() <= 0);
    case Operator::Equal: return Value::boolean(it.areEqual());
    case Operator::NotEqual: return Value::boolean(!it.areEqual());
  }
  __builtin_unreachable();
}

}  // namespace interpretar::melon
