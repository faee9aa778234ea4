#pragma once

// FLANG after name resolution. The models env, dynamic and lazy differ only in the code that the
// resolver gives their variables and arguments.

#include "ast/flang.hpp"
#include "eval/runtime/fast/dynamic_variables.hpp"
#include "eval/runtime/fast/operators.hpp"

namespace interpretar::flang::code {

using rt::Code;

struct Function : rt::Function {
  const Expr* source = nullptr;
};

template <rt::Position Where>
struct Call {
  const Code* function;
  rt::Arguments argument;
  Span functionSpan;
};
struct Cons {
  const Code* first;
  const Code* second;
};
struct Select {
  Part part;
  const Code* pair;
  Span pairSpan;
};

struct Node : Code {
  rt::FormsWith<
      std::variant<Call<rt::Position::Inner>, Call<rt::Position::Tail>, rt::ByRule, Cons, Select>,
      rt::LazyForms, rt::DynamicForms, rt::ArithmeticForms<rt::Sum, rt::Difference, rt::Product>>
      form;
};

}  // namespace interpretar::flang::code
