#pragma once

#include <string_view>
#include <variant>

#include "ast/operator.hpp"
#include "ast/sexpr/datum.hpp"

namespace interpretar {
struct Outline;
}

namespace interpretar::flang {

// The course builds the language up in three steps.
enum class Level { Ae, Wae, Flang };

struct Expr;

using sexpr::Number;
struct Identifier {
  Symbol name;
};
struct Arithmetic {
  Operator op;
  const Expr* left;
  const Expr* right;
};
struct With {
  Name name;
  const Expr* definition;
  const Expr* body;
};
struct Fun {
  Name parameter;
  const Expr* body;
};
struct Call {
  const Expr* function;
  const Expr* argument;
};
struct Cons {
  const Expr* first;
  const Expr* second;
};

enum class Part { First, Second };
struct Select {
  Part part;
  const Expr* pair;
};

struct Expr {
  Span span;
  std::variant<Number, Identifier, Arithmetic, With, Fun, Call, Cons, Select> form;
};

constexpr std::string_view nameOf(Part part) { return part == Part::First ? "first" : "second"; }

void outline(const Expr& program, Outline& outline);

}  // namespace interpretar::flang
