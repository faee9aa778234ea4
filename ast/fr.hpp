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

// How a form is written: its word, and names for what follows it.
struct Signature {
  std::string_view word;
  std::string_view fields;

  constexpr std::size_t arity() const {
    return fields.empty() ? 0 : 1 + std::count(fields.begin(), fields.end(), ' ');
  }
};

// The core terms.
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
};

Signature signatureOf(Construct construct);
inline std::string_view nameOf(Construct construct) { return signatureOf(construct).word; }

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

// The operands of the last two are the body of their lambda.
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
struct Skipped {  // require and provide
  Symbol word;
};

struct Expr {
  Span span;
  std::variant<Literal, Reference, Construction, Helper, Call, Check, TestCase, TestSuite, Define,
               Skipped>
      form;
};

void outline(const Expr& program, Outline& outline);

}  // namespace interpretar::fr
