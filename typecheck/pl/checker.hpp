#pragma once

// The pass over the AST. This is its state; the forms are in the files beside it.

#include "typecheck/pl.hpp"
#include "typecheck/pl/builtin_types.hpp"
#include "typecheck/pl/calls.hpp"

namespace interpretar::pl::types {

// The type that a place wants, if any, and why.
struct Expected {
  enum class Reason : std::uint8_t { Annotation, Result, Argument, Statement };

  const Type* type = nullptr;
  Reason reason = Reason::Annotation;
  Symbol owner = {};                    // the variable or the function
  std::optional<Span> annotation = {};  // where the program says so
};

// A name of the program.
struct Binding {
  Name name;
  Local local = {nullptr};  // it has no type while its definition waits to be inferred
  std::optional<Span> annotation = {};
  // Set if it is a parameter that is Any because it has no annotation.
  const Lambda* bareIn = nullptr;

  const Define* definition = nullptr;  // until that has been checked
  const TypeScope* scope = nullptr;    // around the definition
  bool isTopLevel = false;
  bool isBeingInferred = false;
};

struct Checker : Logic {
  explicit Checker(sexpr::Data builtInTable)
      : typeReader(types, false), builtIns(types, builtInTable) {}

  const Type* read(const Datum* type) { return typeReader.read(type, scope); }
  Binding& bind(const Variable* variable, const Type* type);
  // Null for a built-in.
  Binding* find(const Reference& name);

  TypeReader typeReader;
  BuiltInTypes builtIns;
  const TypeScope* scope = nullptr;
  std::unordered_map<const Variable*, Binding> locals;
  std::unordered_map<Symbol, Binding> globals;
  std::vector<Diagnostic> errors;  // the first of each top-level form
};

// expressions.cpp. All these fail with a type error.
Result check(Checker& c, const Expr* expr, const Expected& expected = {});
// Binds the variables to the values, and checks the body.
Result checkLet(Checker& c, const Let& let, const Expected& expected);

// The branches of a choice, joined as they are checked.
class Branches {
 public:
  explicit Branches(Checker& c) : c_(c), whenTrue_(c.narrowing.impossible), whenFalse_(whenTrue_) {}

  // It is not checked if `entry` cannot hold.
  void add(const Fact* entry, const std::function<Result()>& checkIt);
  // Each clause of a long cond would copy the union of all later results, so a huge one becomes the
  // expected type.
  void widenIfHuge(const Type* expected);
  Result result() { return {c_.types.unionOf(types_), whenTrue_, whenFalse_, {}, mayFail_}; }

 private:
  Checker& c_;
  std::vector<const Type*> types_;
  const Fact* whenTrue_;
  const Fact* whenFalse_;
  bool mayFail_ = false;
};

// functions.cpp
Result checkLambda(Checker& c, const Lambda& lambda, Span span, const Expected& expected);
// From its annotations alone; null if its result has none.
const Type* declaredTypeOf(Checker& c, const Lambda& lambda);

// applications.cpp
Result checkApply(Checker& c, const Apply& apply, Span span, const Expected& expected);

// definitions.cpp
Result checkBody(Checker& c, const Body& body, const Expected& expected);
void checkModule(Checker& c, const Module& module, Leniency leniency);
// Infers its type first, if that is still to be done.
Local& localOf(Checker& c, Binding& binding, Span use);

// patterns.cpp
Result checkMatch(Checker& c, const Match& match, const Expected& expected);

}  // namespace interpretar::pl::types
