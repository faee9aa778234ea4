#pragma once

#include <string>
#include <string_view>
#include <variant>

#include "ast/passing.hpp"
#include "support/symbol.hpp"

namespace interpretar {
struct Outline;
}

namespace interpretar::lambda {

// The five built-in names. A program may bind them to something else.
enum class BuiltIn { Plus, Neg, Eq, Lt, If };

std::string_view nameOf(BuiltIn builtIn);
std::size_t arityOf(BuiltIn builtIn);
Passing passingOf(BuiltIn builtIn, std::size_t parameter);

struct Expr;

struct Numeral {
  std::string_view digits;
};
struct Identifier {
  Symbol name;
};
struct Apply {
  const Expr* function;
  const Expr* argument;
};
struct Abstraction {
  Passing passing;
  Name parameter;
  const Expr* body;
};
struct Rec {
  Name self;
  const Expr* body;
};
struct Let {
  Name name;
  const Expr* definition;
  const Expr* body;
};

struct Expr {
  Span span;
  std::variant<Numeral, Identifier, Apply, Abstraction, Rec, Let> form;
};

struct Program {
  const Expr* expr;
  Symbol defines;  // x in the REPL's `let x = expr`; otherwise empty
};

// Returns the tree as source text, shortened if it is long.
std::string toText(const Expr* expr);
void outline(const Program& program, Outline& outline);

}  // namespace interpretar::lambda
