#pragma once

// pl after expansion: `cond`, `let*`, `case`, quasiquotes and the like have become the forms below.

#include <array>
#include <cstdint>
#include <span>
#include <string_view>
#include <variant>

#include "ast/sexpr/datum.hpp"

namespace interpretar {
struct Outline;
}

namespace interpretar::pl {

using sexpr::Datum;

enum class Dialect { Plain, Dynamic, Lazy, Broken, Schlac, SchlacPlus };

constexpr bool isSchlac(Dialect it) { return it == Dialect::Schlac || it == Dialect::SchlacPlus; }

struct Expr;
struct Pattern;
using Exprs = std::span<const Expr* const>;
using Patterns = std::span<const Pattern* const>;

// The binding of a local name.
struct Variable {
  Name name;
  const Datum* type = nullptr;  // its annotation; for a rest parameter, that of each item
  bool isAssigned = false;
};
using Variables = std::span<Variable* const>;

struct DataType;
struct Variant {
  Name name;
  sexpr::Data fieldTypes;
  const DataType* type;
};
struct DataType {
  Name name;
  Symbol predicate;
  std::span<const Variant> variants;
  sexpr::Data parameters = {};
};
// (define-type (name parameter …) = type …)
struct Alias {
  Name name;
  sexpr::Data parameters;
  sexpr::Data type;
};
// (: name type …)
struct Declaration {
  Span span;
  Name name;
  sexpr::Data type;  // with the second colon, if there is one
  // Whether the name is bound at that place, in this body or outside it.
  bool isBound = false;
};
using Declarations = std::span<const Declaration>;

struct Quote {
  const Datum* datum;
};
// The result of a form such as `cond` when none of its bodies runs.
struct Void {
  std::string_view word;
};
struct Reference {
  Symbol name;
  bool isTopLevel = false;  // even where a local variable has that name: see expander/names.hpp
  const Variable* variable = nullptr;  // if it is a local one
};
// A built-in that an expansion needs, even if the program has redefined its name.
struct BuiltIn {
  std::string_view name;
};
struct Assign {
  Reference target;
  Span targetSpan;
  const Expr* value;
};
struct Define {
  Name name;
  const Expr* value;
  const Datum* type = nullptr;
};
struct If {
  const Expr* condition;
  const Expr* then;
  const Expr* otherwise;
};
struct Or {
  const Expr* first;
  const Expr* second;
};
struct Lambda {
  Variables parameters;
  const Expr* body;
  Symbol name;
  bool hasRest;
  const Datum* result = nullptr;  // its annotation
};
struct Apply {
  const Expr* function;
  Exprs arguments;
};
struct Let {
  Variables variables;
  Exprs values;
  const Expr* body;
};
// Its steps run in order, and all see the variables that some of them define.
struct Body {
  Variables defined;
  Exprs steps;
  Declarations declarations = {};
  bool dropsValues = false;  // in `when` and `unless`, where a step need not be Void
};
struct Begin0 {
  Exprs steps;
};

// `ann` and `inst`
struct Ascription {
  const Expr* expr;
  const Datum* type;
};
struct Instantiation {
  const Expr* expr;
  sexpr::Data types;
};

// What `time` and `trace` add. The type checker takes it for Void.
struct Unchecked {
  const Expr* expr;
};

struct Clause {
  Span span;
  const Pattern* pattern;
  Variables variables;
  const Expr* body;
};
struct Match {
  const Expr* subject;
  std::span<const Clause> clauses;
  const DataType* type;  // for `cases`; otherwise null
  bool isCase = false;
};

struct Expr {
  Span span;
  std::variant<Quote, Void, Reference, BuiltIn, Assign, Define, If, Or, Lambda, Apply, Let, Body,
               Begin0, Ascription, Instantiation, Unchecked, Match>
      form;
  Span inTemplate = {};  // as in Datum
};

struct Anything {};
struct Capture {
  const Variable* variable;
};
// A later occurrence of a name in the same pattern.
struct SameAs {
  const Variable* variable;
};
struct Element {
  const Pattern* pattern;
  bool repeats = false;
  std::uint32_t atLeast = 0;
  Variables collected = {};  // each gets a list
};
struct ListOf {
  std::span<const Element> elements;
  const Pattern* rest;  // null for the end of the list
};
struct VectorOf {
  const Pattern* list;
};
struct BoxOf {
  const Pattern* contents;
};
struct VariantOf {
  const Variant* variant;
  Patterns fields;
};
struct AllOf {
  Patterns parts;
};
struct AnyOf {
  Patterns parts;
};
struct NoneOf {
  Patterns parts;
};
struct Satisfies {
  const Expr* predicate;
};
struct Through {
  const Expr* function;
  const Pattern* result;
};

// (sexpr: p) and (T: p), which test nothing
struct Typed {
  Name type;
  const Pattern* pattern;
};

struct Pattern {
  Span span;
  std::variant<Anything, Capture, SameAs, Quote, ListOf, VectorOf, BoxOf, VariantOf, AllOf, AnyOf,
               NoneOf, Satisfies, Through, Typed>
      form;
};

// Any part but the subject may be null.
struct Test {
  Span span;
  const Datum* written = nullptr;  // the subject, as failure lines show it
  const Expr* subject = nullptr;
  const Expr* input = nullptr;
  const Expr* value = nullptr;
  const Expr* error = nullptr;
  const Expr* output = nullptr;
};

using TopLevel = std::variant<const Expr*, const DataType*, const Test*>;

struct Module {
  Span span;
  std::span<const Name> defined;
  std::span<const TopLevel> forms;

  // For the type checker.
  std::span<const Alias> aliases;
  Declarations declarations;
  std::span<const Symbol> assigned;  // the top-level targets of `set!`
  Exprs statements;                  // the forms inside a `begin`, except the last
};

void outline(const Module& module, Outline& outline);

}  // namespace interpretar::pl
