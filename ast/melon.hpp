#pragma once

#include <span>
#include <string_view>
#include <variant>
#include <vector>

#include "support/symbol.hpp"

namespace interpretar {
struct Outline;
}

namespace interpretar::melon {

enum class Operator {
  Add,
  Subtract,
  Multiply,
  Divide,
  Less,
  LessEqual,
  Greater,
  GreaterEqual,
  Equal,
  NotEqual,
  And,
  Or,
};
enum class Family { Arithmetic, Order, Equality, Logic };

std::string_view nameOf(Operator op);
Family familyOf(Operator op);

struct Expr;
struct Pattern;

// These four forms are both expressions and patterns.
struct Integer {
  std::string_view digits;
};
struct Boolean {
  bool value;
};
struct Nil {};
struct Variable {
  Symbol name;
};

struct Wildcard {};
struct ConsPattern {
  const Pattern* head;
  const Pattern* tail;
};

struct Pattern {
  Span span;
  std::variant<Integer, Boolean, Nil, Variable, Wildcard, ConsPattern> form;
};

struct Clause {
  Span span;
  std::span<const Pattern* const> parameters;
  const Expr* body = nullptr;
};

struct Apply {
  const Expr* function;
  const Expr* argument;
};
struct Negate {
  const Expr* operand;
};
struct Not {
  const Expr* operand;
};
struct Cons {
  const Expr* head;
  const Expr* tail;
};
struct Binary {
  const Expr* left;
  Operator op;
  const Expr* right;
};
struct Fun {
  std::span<const Clause> clauses;
};
struct Let {
  const Pattern* pattern;
  const Expr* definition;
  const Expr* body;
};
struct If {
  const Expr* condition;
  const Expr* then;
  const Expr* otherwise;
};

struct Expr {
  Span span;
  std::variant<Integer, Boolean, Nil, Variable, Apply, Negate, Not, Cons, Binary, Fun, Let, If>
      form;
};

struct Program {
  const Expr* expr;
  bool isDefinition;  // the REPL's `let p = e`, held as `let p = e in [the variables of p] tel`
};

// Lists each name once, from left to right.
std::vector<Symbol> variablesOf(const Pattern* pattern);

// The direct subexpressions, from left to right.
std::vector<const Expr*> partsOf(const Expr* expr);

void outline(const Program& program, Outline& outline);

}  // namespace interpretar::melon
