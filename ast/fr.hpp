#pragma once

// An FR file: the Racket forms that build terms, evaluate them and test the results.

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <string_view>
#include <variant>

#include "ast/sexpr/datum.hpp"

namespace interpretar {
struct Outline;
}

namespace interpretar::fr {

// The course rewrote FR in 2021: no fractions, new words, and exceptions as results.
enum class Edition : std::uint8_t { Of2019, Of2021 };

constexpr std::string_view nameOf(Edition edition) {
  switch (edition) {
    case Edition::Of2019: return "2019";
    case Edition::Of2021: return "2021";
  }
  return {};
}

// How a form is written: its word, and names for what follows it.
struct Signature {
  std::string_view word;
  std::string_view fields;

  constexpr std::size_t arity() const {
    return fields.empty() ? 0 : 1 + std::count(fields.begin(), fields.end(), ' ');
  }
};

// The core terms of both editions. A term that was only renamed in 2021 has its 2019 name here.
enum class Construct : std::uint8_t {
  True,
  False,
  Empty,
  Zz,
  Qq,
  Cc,
  Pair,
  IfThenElse,
  IsZz,
  IsQq,
  IsCc,
  IsBool,
  IsSeq,
  IsProperSeq,
  IsEmpty,
  Add,
  Mul,
  Leq,
  Rounding,
  Equal,
  Left,
  Right,
  Opposite,
  All,
  Any,
  Vars,
  ValueOf,
  Fun,
  Proc,
  Closure,
  Call,
  Ref,
  Deref,
  Assign,
  AndThen,
  RecFuns,
  Exception,
  Trigger,
  Triggered,
  Handle,
  IsException,
  IsPair,
};

// The word is empty if that edition lacks the construct.
Signature signatureOf(Construct construct, Edition edition);
// The name in the first edition that has the construct.
std::string_view nameOf(Construct construct);

struct Expr;
using Exprs = std::span<const Expr* const>;

struct Literal {
  const sexpr::Datum* datum;
};
struct Reference {
  Symbol name;
};
struct Construction {
  Construct construct;
  Exprs fields;
  Symbol macro = {};  // the macro that expanded to this, if any
};
// The closed function that a macro's expansion calls. All uses share it, so its own spans mean
// nothing here.
struct Helper {
  const Expr* function;
};

enum class Procedure {
  List,
  Cons,
  Fri,
  IsEqual,
  Display,
  DisplayLine,
  Print,
  PrintLine,
  Newline,
  RunTests
};
struct Call {
  Procedure procedure;
  Name word;
  Exprs arguments;
};

// For the last two, the operand is the body of their lambda.
enum class Assertion { Equal, NotEqual, True, False, Raises, DoesNotRaise };
struct Check {
  Assertion assertion;
  Symbol word;
  Exprs operands;
  const Expr* message;  // may be null
};
struct TestCase {
  const Expr* name;
  Exprs body;
};
struct TestSuite {
  const Expr* name;
  Exprs body;
};
struct Define {
  Name name;
  const Expr* value;
};
struct Skipped {
  Symbol word;
  // It is part of the student's own interpreter. Otherwise it is a `require` or a `provide`.
  bool isInterpreter = false;
};

struct Expr {
  Span span;
  std::variant<Literal, Reference, Construction, Helper, Call, Check, TestCase, TestSuite, Define,
               Skipped>
      form;
};

// A top-level form.
struct Program {
  const Expr* form = nullptr;
  Edition edition = Edition::Of2019;
};

void outline(const Program& program, Outline& outline);

}  // namespace interpretar::fr
