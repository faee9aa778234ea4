#pragma once

#include <optional>
#include <span>
#include <string>
#include <variant>

#include "ast/sexpr/datum.hpp"

namespace interpretar {
struct Outline;
}

namespace interpretar::firstorder {

enum class Operator { Add, Subtract, Multiply, LessEqual };

constexpr std::string_view nameOf(Operator it) {
  switch (it) {
    case Operator::Add: return "+";
    case Operator::Subtract: return "-";
    case Operator::Multiply: return "*";
    case Operator::LessEqual: return "<=";
  }
  return {};
}

struct Expr;

using sexpr::Number;
struct Variable {
  Symbol name;
};
struct Binary {
  const Expr* left;
  Operator op;
  const Expr* right;
};
struct IfZero {
  const Expr* test;
  const Expr* then;
  const Expr* otherwise;
};
struct Let {
  Name name;
  const Expr* definition;
  const Expr* body;
};
struct Call {
  Name function;
  std::span<const Expr* const> arguments;
};

struct Expr {
  Span span;
  std::variant<Number, Variable, Binary, IfZero, Let, Call> form;
};

struct Definition {
  Span span;
  Name name;
  std::span<const Name> parameters;
  const Expr* body = nullptr;
};

struct Program {
  Span span;
  std::span<const Definition> definitions;
  const Expr* body;
  bool isBare;  // an expression alone, typed at the REPL
};

// A test in a student's Plait file, of the program that it gives to `run`.
struct Test {
  Span span;
  Span subject;
  std::optional<Number> expected;  // nothing if it expects an error
};

// Returns the tree as source text, shortened if it is long.
std::string toText(const Expr* expr);
void outline(const Program& program, Outline& outline);

}  // namespace interpretar::firstorder
