#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "support/diagnostic.hpp"
#include "support/symbol.hpp"
#include "support/visit.hpp"
#include "trace/trace.hpp"
#include "typecheck/printer.hpp"
#include "typecheck/unify.hpp"

namespace interpretar::types {

// Types in the label of an error are cut after this many characters.
constexpr std::size_t kLabelWidth = 120;

// What the languages' inference visitors share: the environment, and the steps that are traced.
class Inference {
 protected:
  explicit Inference(Style style) : style_(style) {}

  // For each form a visitor has a case, and a `ruleFor` that names it in the trace.
  template <class Visitor, class Expr>
  Type* inferWith(Visitor& visitor, const Expr* expr) {
    currentPlace = expr->span;
    if (trace == nullptr) return visitNode(visitor, expr);
    enterRule(std::visit([](const auto& it) { return Visitor::ruleFor(it); }, expr->form),
              expr->span);
    return leaveRule(visitNode(visitor, expr), expr->span);
  }

  // endScope(mark) forgets what was assumed since scopeMark().
  void assume(Symbol name, Type* type);
  std::size_t scopeMark() const { return assumptions_.size(); }
  void endScope(std::size_t mark);

  // An instance of the name's scheme.
  Type* use(Name name, Diagnostic (*unbound)(Name));
  bool isAssumed(Symbol name) { return environment_[name] != nullptr; }
  // Returns the use that decided a name's type: the last one while that type was still a variable.
  // Returns nothing if that is `now`.
  std::optional<Span> decidingUse(Symbol name, Span now);
  // Generalises what was assumed since the mark.
  void generaliseSince(std::size_t mark, Span span);
  Unification equate(Type* left, Type* right, Span span);

  Printer printer(Naming naming) { return {store, style_, naming}; }

  Store store;
  Trace* trace = nullptr;

 private:
  struct Assumption {
    Symbol name;
    Type* type;
    Type* hidden;
  };

  void enterRule(std::string_view rule, Span span);
  Type* leaveRule(Type* type, Span span);
  void record(std::string text, Span span);
  TraceStep stepOf(std::string text, Span span);
  std::string shown(Type* type) { return printer(Naming::AsMade).showScheme(type, kTraceWidth); }

  Style style_;
  std::vector<Assumption> assumptions_;
  std::unordered_map<Symbol, Type*> environment_;
  std::unordered_map<Type*, Span> openUses_;  // by a name's type
};

}  // namespace interpretar::types
