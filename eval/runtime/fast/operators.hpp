#pragma once

// Binary operators, with a fast path for small integers. An operand that is a variable or a small
// constant is read directly, and a comparison in a condition picks its branch itself.

#include <boost/mp11/bind.hpp>

#include "eval/runtime/fast/code.hpp"
#include "eval/runtime/fixnum_ops.hpp"
#include "eval/runtime/site.hpp"

namespace interpretar::rt {

// This site also says which of the language's operators it has.
template <class Operator>
struct OperatorSite : Site {
  Operator op;
};

template <class Operator>
Operator operatorAt(const Site& site) {
  return static_cast<const OperatorSite<Operator>&>(site).op;
}

using AnyOperand = const Code*;
struct SmallOperand {
  Value value;
};

// An operator that has no fast path.
struct ByRule {
  AnyOperand left;
  AnyOperand right;
  const Site* site;
};

template <class Way, class Left = AnyOperand, class Right = AnyOperand>
struct Operation {
  Left left;
  Right right;
  const Site* site;
};

template <class Way, class Left = AnyOperand, class Right = AnyOperand>
struct Branch {
  Operation<Way, Left, Right> test;
  const Code* then;
  const Code* otherwise;
};

template <template <class, class, class> class Form, class... Way>
using ForEveryOperand =
    std::variant<Form<Way, AnyOperand, AnyOperand>..., Form<Way, AnyOperand, SmallOperand>...,
                 Form<Way, Local, SmallOperand>..., Form<Way, Local, Local>...>;

template <class... Way>
using ArithmeticForms =
    boost::mp11::mp_append<ForEveryOperand<Operation, Way...>,
                           std::variant<Operation<Way, Captured, SmallOperand>...>>;
template <class... Way>
using ComparisonForms =
    boost::mp11::mp_append<ForEveryOperand<Operation, Way...>, ForEveryOperand<Branch, Way...>>;

template <class Left, class Form>
struct IsStep : std::false_type {};
template <class Left, class Way>
struct IsStep<Left, Operation<Way, Left, SmallOperand>> : std::bool_constant<Way::kMakesSteps> {};
template <class Left, class Node>
using StepForms = boost::mp11::mp_reverse<
    boost::mp11::mp_filter_q<boost::mp11::mp_bind_front<IsStep, Left>, decltype(Node::form)>>;

using VariableForms = boost::mp11::mp_list<Local, Captured, Constant>;

// The forms of a language that can be read with no call, the most common first.
template <class Node>
using CommonForms = boost::mp11::mp_append<boost::mp11::mp_list<Local>, StepForms<Local, Node>,
                                           boost::mp11::mp_list<Captured, Constant>>;
template <class Node>
using SimpleForms = boost::mp11::mp_append<CommonForms<Node>, StepForms<Captured, Node>>;
// The last argument may also be a new closure, such as a continuation.
template <class Node>
using LastSimpleForms = boost::mp11::mp_insert_c<SimpleForms<Node>, 1, MakeClosure>;

// Whatever the fast path does not cover goes to the language's own rule:
//   static Value Evaluator::operate(Value left, Value right, const Site&)
template <class Evaluator, class Base>
class WithOperators : public Base {
 public:
  using Base::operator();

  // Whether a comparison holds. A language without booleans has its own.
  static bool decide(Value left, Value right, const Site& site) {
    return Evaluator::operate(left, right, site) == kTrue;
  }

  Value operator()(const ByRule& node) {
    const Value left = read(node.left);
    return operateSlowly(left, read(node.right), *node.site);
  }

  template <class Way, class Left, class Right>
  [[gnu::always_inline]] Value operator()(const Operation<Way, Left, Right>& node) {
    const Value left = read(node.left);
    const Value right = read(node.right);
    if (std::int64_t word = 0; fit<Way, Right>(left, right) && Way::apply(left, right, word))
        [[likely]]
      return Value::fromBits(word);
    return operateSlowly(left, right, *node.site);
  }

  template <class Way, class Left, class Right>
  Value operator()(const Branch<Way, Left, Right>& node) {
    const Value left = read(node.test.left);
    const Value right = read(node.test.right);
    if (!fit<Way, Right>(left, right)) [[unlikely]]
      return branchSlowly(node, left, right);
    if (Way::holdsOf(left, right)) return this->template evalExpecting<Local, Constant>(node.then);
    return this->template evalExpecting<Local, Constant>(node.otherwise);
  }

 private:
  [[gnu::always_inline]] Value operateSlowly(Value left, Value right, const Site& site) {
    if constexpr (Evaluator::kSamplesCalls) return operateInThisFrame(left, right, site);
    return Evaluator::operate(left, right, site);
  }

  [[gnu::noinline]] Value operateInThisFrame(Value left, Value right, const Site& site) {
    return this->mayFail([&] { return Evaluator::operate(left, right, site); });
  }

  [[gnu::always_inline]] Value read(AnyOperand operand) {
    return this->template evalExpecting<Local, Captured>(operand);
  }
  Value read(Local operand) { return this->slot(operand.slot); }
  Value read(Captured operand) { return this->captured(operand.index); }
  Value read(SmallOperand operand) { return operand.value; }

  template <class Way, class Right>
  static bool fit(Value left, Value right) {
    return std::is_same_v<Right, SmallOperand> ? Way::fits(left) : Way::fit(left, right);
  }

  // This is not inlined, so that the fast path need not save registers.
  template <class Way, class Left, class Right>
  [[gnu::noinline]] Value branchSlowly(const Branch<Way, Left, Right>& node, Value left,
                                       Value right) {
    const bool holds =
        this->mayFail([&] { return Evaluator::decide(left, right, *node.test.site); });
    return this->eval(holds ? node.then : node.otherwise);
  }
};

}  // namespace interpretar::rt
