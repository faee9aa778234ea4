#pragma once

// Binary operators, with a short way for small integers. An operand that is a variable or a small
// constant is read in place, and a comparison in a condition picks its branch itself.

#include "eval/runtime/fast/code.hpp"
#include "eval/runtime/integer.hpp"

namespace interpretar::rt {

// The places that an operator's errors may point at.
struct Site {
  Span whole;
  Span left;
  Span right;
};

using AnyOperand = const Code*;
struct SmallOperand {
  Value value;
};

template <Operator Op, class Left = AnyOperand, class Right = AnyOperand>
struct Operation {
  Left left;
  Right right;
  const Site* site;
};

template <Operator Op, class Left = AnyOperand, class Right = AnyOperand>
struct Branch {
  Operation<Op, Left, Right> test;
  const Code* then;
  const Code* otherwise;
};

template <template <Operator, class, class> class Form, Operator... Op>
using ForEveryOperand =
    std::variant<Form<Op, AnyOperand, AnyOperand>..., Form<Op, AnyOperand, SmallOperand>...,
                 Form<Op, Local, SmallOperand>..., Form<Op, Local, Local>...>;

template <Operator... Op>
using ArithmeticForms = ForEveryOperand<Operation, Op...>;
template <Operator... Op>
using ComparisonForms =
    boost::mp11::mp_append<ForEveryOperand<Operation, Op...>, ForEveryOperand<Branch, Op...>>;

// Whatever the short way does not cover goes to the language's own rule:
//   static Value Evaluator::operate(Operator, Value left, Value right, const Site&)
template <class Evaluator, class Base>
class WithOperators : public Base {
 public:
  using Base::operator();

  template <Operator Op, class Left, class Right>
  [[gnu::always_inline]] Value operator()(const Operation<Op, Left, Right>& node) {
    const Value left = read(node.left);
    const Value right = read(node.right);
    if constexpr (isLogical(Op)) {
      if (left.isBoolean() && right.isBoolean()) [[likely]] {
        return left == Value::boolean(Op == Operator::And) ? right : left;
      }
    } else {
      Value result;
      if (fit<Right>(left, right) && operateOnSmall<Op>(left, right, result)) [[likely]]
        return result;
    }
    return Evaluator::operate(Op, left, right, *node.site);
  }

  template <Operator Op, class Left, class Right>
  Value operator()(const Branch<Op, Left, Right>& node) {
    const Value left = read(node.test.left);
    const Value right = read(node.test.right);
    if (!fit<Right>(left, right)) [[unlikely]]
      return branchSlowly(node, left, right);
    if (holds(Op, static_cast<std::int64_t>(left.bits()),
              static_cast<std::int64_t>(right.bits()))) {
      return this->template evalExpecting<Local, Constant>(node.then);
    }
    return this->template evalExpecting<Local, Constant>(node.otherwise);
  }

 private:
  [[gnu::always_inline]] Value read(AnyOperand operand) {
    return this->template evalExpecting<Local, Captured>(operand);
  }
  Value read(Local operand) { return this->slot(operand.slot); }
  Value read(SmallOperand operand) { return operand.value; }

  template <class Right>
  static bool fit(Value left, Value right) {
    return std::is_same_v<Right, SmallOperand> ? left.isSmall() : areSmall(left, right);
  }

  // Out of line, so that the short way saves no registers.
  template <Operator Op, class Left, class Right>
  [[gnu::noinline]] Value branchSlowly(const Branch<Op, Left, Right>& node, Value left,
                                       Value right) {
    const bool isTrue = Evaluator::operate(Op, left, right, *node.test.site) == kTrue;
    return this->eval(isTrue ? node.then : node.otherwise);
  }
};

}  // namespace interpretar::rt
