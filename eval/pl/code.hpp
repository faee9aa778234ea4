#pragma once

// pl after name resolution. The dialects differ only in the code that the resolver gives
// their variables and arguments.

#include "eval/pl/values.hpp"
#include "eval/runtime/fast/dynamic_variables.hpp"
#include "eval/runtime/fast/operators.hpp"
#include "eval/runtime/tracing/observer.hpp"

namespace interpretar::pl::code {

constexpr std::string_view kCallPattern = "({} {})";

using rt::Code;
using Codes = std::span<const Code* const>;

struct Function : rt::Function {
  bool hasRest = false;  // its last parameter is a list of the remaining arguments
};

struct Global {
  const rt::Cell* cell;
  Name name;
};
struct SetCell {
  const Code* cell;
  const Code* value;
  Name name;
  bool isDefinition;
};
// Moves a variable that `set!` assigns into a cell, in the same slot.
struct IntoCell {
  std::uint32_t slot;
  const Code* body;
};
struct If {
  const Code* condition;
  const Code* then;
  const Code* otherwise;
};
struct Or {
  const Code* first;
  const Code* second;
};
struct Sequence {
  Codes steps;
  const Code* last;
};
template <rt::Position Where, std::size_t Count>
struct Apply {
  const Code* function;
  rt::Arguments arguments;
};
// A call of a built-in that takes that many arguments.
template <rt::Position Where, std::size_t Count>
struct ApplyBuiltIn {
  const Primitive* callee;
  rt::Arguments arguments;
};
// The body of a thunk that a built-in makes: its closure holds a callee and the arguments.
struct ApplyCaptured {
  const rt::CallSite* site;
};

// In pl lazy: an argument such as `(+ n 1)`. If its operands are small integers already, it is
// computed at once. No program can notice that, and a counter then builds no chain of thunks.
struct Cheap {
  const Code* atom = nullptr;  // a constant or a variable; otherwise null
  const Primitive* callee = nullptr;
  std::span<const Cheap> operands = {};
};
struct Speculate {
  const Cheap* cheap;
  const Code* delayed;
  const Trace* trace;  // a trace would show the difference
};

struct Pattern;
struct Clause {
  const Pattern* pattern;
  const Code* body;
};
struct Match {
  const Code* subject;
  std::span<const Clause> clauses;
  const pl::Match* source;
};

struct Node : Code {
  rt::FormsWith<std::variant<Global, SetCell, IntoCell, If, code::Or, Sequence, Match,
                             ApplyCaptured, Speculate, rt::Observed, rt::MakeCell, rt::ReadCell>,
                rt::LazyForms, rt::CallForms<Apply>, rt::CallForms<ApplyBuiltIn>, rt::DynamicForms,
                rt::ArithmeticForms<rt::Sum, rt::Difference, rt::Product>,
                rt::ComparisonForms<rt::IsLess, rt::IsLessEqual, rt::IsGreater, rt::IsGreaterEqual,
                                    rt::IsEqual>>
      form;
};

}  // namespace interpretar::pl::code
