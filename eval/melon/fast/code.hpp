#pragma once

// MeLón after name resolution. Patterns have become tests on the slots of a frame.

#include <boost/variant2/variant.hpp>

#include "ast/melon.hpp"
#include "eval/runtime/fast/currying.hpp"
#include "eval/runtime/fast/operators.hpp"
#include "eval/runtime/integer.hpp"

namespace interpretar::melon::code {

using rt::Code;
using rt::Value;

// A pair is taken apart into the slots `parts` and `parts + 1`.
struct IsPair {
  std::uint32_t slot;
  std::uint32_t parts;

  bool passes(Value* slots) const {
    const Value value = slots[slot];
    if (!value.isPair()) return false;
    slots[parts] = value.asPair().head;
    slots[parts + 1] = value.asPair().tail;
    return true;
  }
  bool operator==(const IsPair&) const = default;
};

struct IsConstant {
  std::uint32_t slot;
  Value constant;

  bool passes(const Value* slots) const { return slots[slot] == constant; }
  bool operator==(const IsConstant&) const = default;
};

struct IsBigInteger {
  std::uint32_t slot;
  Value constant;

  bool passes(const Value* slots) const {
    return rt::isInteger(slots[slot]) && rt::integer::compare(slots[slot], constant) == 0;
  }
  bool operator==(const IsBigInteger&) const = default;
};

struct Test {
  // The parameter whose pattern has this test, counted from 0.
  std::uint32_t parameter;
  boost::variant2::variant<IsPair, IsConstant, IsBigInteger> form;
};
using Tests = std::span<const Test>;

template <class Check>
struct Match {
  Check test;
  std::uint32_t parameter;
  const Code* then;
  const Code* otherwise;

  const Code* choose(Value* slots) const {
    // The hint keeps this a branch: a conditional move would make the next node wait for the test.
    if (__builtin_expect(test.passes(slots), std::is_same_v<Check, IsPair>)) return then;
    return otherwise;
  }
};
struct NoClause {};
struct NoMatch {
  std::uint32_t slot;
  Span pattern;
};
// Replaces a fake with the variable's value.
struct Tie {
  std::uint32_t cell;
  std::uint32_t value;
  const Code* next;
};
struct Negate {
  const Code* operand;
  Span span;
};
struct Not {
  const Code* operand;
  Span span;
};
// /\ is its right operand if the left one is true, and \/ if that is false.
template <bool Neutral>
struct Logical : rt::ByRule {};
struct Cons {
  const Code* head;
  const Code* tail;
};
// A pair in tail position whose tail may be a call. It is made first, and the call is a tail call.
struct ConsAhead : Cons {};
struct If {
  const Code* condition;
  const Code* then;
  const Code* otherwise;
  Span conditionSpan;
};

struct Node : Code {
  rt::FormsWith<std::variant<Match<IsPair>, Match<IsConstant>, Match<IsBigInteger>, NoClause,
                             NoMatch, rt::MakeCell, rt::ReadCell, Tie, Negate, Not, Cons, ConsAhead,
                             If, Logical<true>, Logical<false>, rt::ByRule>,
                rt::CallForms<rt::Call>, rt::CallForms<rt::Apply>,
                rt::ArithmeticForms<rt::Sum, rt::Difference, rt::Product, rt::Quotient>,
                rt::ComparisonForms<rt::IsLess, rt::IsLessEqual, rt::IsGreater, rt::IsGreaterEqual,
                                    rt::IsEqual, rt::IsNotEqual>>
      form;
};

}  // namespace interpretar::melon::code
