#pragma once

#include <array>
#include <string_view>
#include <variant>

#include "ast/sexpr/datum.hpp"

namespace interpretar {
struct Outline;
}

namespace interpretar::flang {

// The course builds the language up in four steps.
enum class Level { Ae, Wae, Fun, Flang };

constexpr std::string_view nameOf(Level it) {
  switch (it) {
    case Level::Ae: return "ae";
    case Level::Wae: return "wae";
    case Level::Fun: return "fun";
    case Level::Flang: return "flang";
  }
  return {};
}

enum class Operator { Add, Subtract, Multiply, Divide };

constexpr std::string_view nameOf(Operator it) {
  switch (it) {
    case Operator::Add: return "+";
    case Operator::Subtract: return "-";
    case Operator::Multiply: return "*";
    case Operator::Divide: return "/";
  }
  return {};
}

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

constexpr std::string_view nameOf(Part it) {
  switch (it) {
    case Part::First: return "first";
    case Part::Second: return "second";
  }
  return {};
}

// The direct subexpressions of an expression, in order. Missing ones are null.
using Parts = std::array<const Expr*, 2>;
Parts partsOf(const Expr* expr);

void outline(const Expr& program, Outline& outline);

}  // namespace interpretar::flang
