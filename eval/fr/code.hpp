#pragma once

// An FR term after name resolution.

#include "eval/fr/errors.hpp"
#include "eval/fr/operations.hpp"
#include "eval/fr/procs.hpp"
#include "eval/runtime/fast/operators.hpp"
#include "eval/runtime/tracing/observer.hpp"

namespace interpretar::fr::code {

constexpr std::string_view kCallPattern = "(call {} (list {}))";

using rt::Code;

struct Unary {
  UnaryOperation operation;
  const Code* operand;
  const Culprit* culprit;
};
// The data of a binary operation at one place in the code.
struct Binary {
  BinaryOperation operation;
  const Culprit* culprit;
};

struct If {
  const Code* condition;
  const Code* then;
  const Code* otherwise;
};
struct AndThen {
  const Code* first;
  const Code* second;
};

struct Trigger {
  const Code* exception;
  const Culprit* culprit;
};
// A whole program is wrapped in one with no exception and no fallback, which gives (triggered …).
struct Handle {
  const Code* exception;
  const Code* body;
  const Code* fallback;
  const Culprit* culprit;
  Trace* trace;
};

struct MakeFun {
  const Function* function;
};
// The closures go to the slots from `first` on, and then capture one another.
struct RecFuns {
  std::span<const Function* const> functions;
  std::uint32_t first;
  const Code* body;
};

template <rt::Position Where, std::size_t Count>
struct Apply {
  const Code* callee;
  rt::Arguments arguments;
  // Set if there are no arguments, because the callee may then be a proc.
  ProcCall* procCall;
  const Culprit* culprit;
};

struct Node : Code {
  rt::FormsWith<
      std::variant<Unary, If, AndThen, Trigger, Handle, MakeFun, RecFuns, rt::ByRule, rt::Observed>,
      rt::CallForms<rt::Call>, rt::CallForms<Apply>, rt::ArithmeticForms<ZzSum, ZzProduct>,
      rt::ComparisonForms<ZzLessEqual, ZzEqual>>
      form;
};

}  // namespace interpretar::fr::code
