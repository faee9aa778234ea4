#include "typecheck/melon.hpp"

#include <unordered_set>

#include "typecheck/inference.hpp"

namespace interpretar::melon {
namespace {

using types::Naming;
using types::Type;
using types::Unification;

Diagnostic untypedVariable(Name name) {
  return {ErrorKind::Type, formatted("Error de tipos: {} no tiene tipo", name.symbol.text()),
          name.span, "su definición falta o no admite un tipo"};
}

class Checker : types::Inference {
 public:
  static const char* ruleFor(const Integer& /*it*/) { return "int"; }
  static const char* ruleFor(const Boolean& /*it*/) { return "bool"; }
  static const char* ruleFor(const Nil& /*it*/) { return "nil"; }
  static const char* ruleFor(const Variable& /*it*/) { return "var"; }
  static const char* ruleFor(const Apply& /*it*/) { return "app"; }
  static const char* ruleFor(const Negate& /*it*/) { return "neg"; }
  static const char* ruleFor(const Not& /*it*/) { return "not"; }
  static const char* ruleFor(const Cons& /*it*/) { return "cons"; }
  static const char* ruleFor(const Binary& /*it*/) { return "op"; }
  static const char* ruleFor(const Fun& /*it*/) { return "fun"; }
  static const char* ruleFor(const Let& /*it*/) { return "let"; }
  static const char* ruleFor(const If& /*it*/) { return "if"; }

  Checker() : Inference(types::Style::Ml) {}

  std::string check(const Program& program, std::span<const Program* const> definitions,
                    Trace* listener) {
    for (const Program* definition : definitions) keep(*formOf<Let>(definition->expr));
    store.restartNumbering();
    trace = listener;
    Type* type = program.isDefinition ? define(*formOf<Let>(program.expr)) : infer(program.expr);
    return printer(Naming::ByAppearance).show(type);
  }

  Type* operator()(const Integer& /*it*/, Span /*at*/) { return store.integer(); }
  Type* operator()(const Boolean& /*it*/, Span /*at*/) { return store.boolean(); }
  Type* operator()(const Nil& /*it*/, Span /*at*/) { return store.list(store.fresh()); }
  Type* operator()(const Variable& it, Span at) { return use({it.name, at}, untypedVariable); }
  Type* operator()(const Negate& it, Span /*at*/) { return expect(store.integer(), it.operand); }
  Type* operator()(const Not& it, Span /*at*/) { return expect(store.boolean(), it.operand); }

  Type* operator()(const Cons& it, Span /*at*/) {
    return expect(store.list(infer(it.head)), it.tail);
  }

  Type* operator()(const Binary& it, Span /*at*/) {
    const auto takes = [&](Type* operand, Type* result) {
      expect(operand, it.left);
      expect(operand, it.right);
      return result;
    };
    switch (familyOf(it.op)) {
      case Family::Arithmetic: return takes(store.integer(), store.integer());
      case Family::Order: return takes(store.integer(), store.boolean());
      case Family::Equality: return takes(store.fresh(true), store.boolean());
      case Family::Logic: return takes(store.boolean(), store.boolean());
    }
    __builtin_unreachable();
  }

  Type* operator()(const If& it, Span /*at*/) {
    expect(store.boolean(), it.condition);
    return expect(infer(it.then), it.otherwise);
  }

  Type* operator()(const Apply& it, Span /*at*/) {
    Type* function = infer(it.function);
    Type* parameter = store.fresh();
    Type* result = store.fresh();
    require(store.arrow(parameter, result), function, it.function->span);
    expect(parameter, it.argument);
    return result;
  }

  // The first clause gives the types that the others must have.
  Type* operator()(const Fun& it, Span /*at*/) {
    std::vector<Type*> parameters;
    Type* type = nullptr;
    for (const Clause& clause : it.clauses) {
      const std::size_t outside = scopeMark();
      for (std::size_t i = 0; i < clause.parameters.size(); ++i) {
        Type* parameter = assumePattern(clause.parameters[i]);
        if (i == parameters.size()) {
          parameters.push_back(parameter);
        } else {
          require(parameters[i], parameter, clause.parameters[i]->span);
        }
      }
      type = type == nullptr ? infer(clause.body) : expect(type, clause.body);
      endScope(outside);
    }
    for (; !parameters.empty(); parameters.pop_back()) type = store.arrow(parameters.back(), type);
    return type;
  }

  Type* operator()(const Let& it, Span /*at*/) {
    const std::size_t outside = scopeMark();
    define(it);
    Type* type = infer(it.body);
    endScope(outside);
    return type;
  }

 private:
  Type* infer(const Expr* expr) { return inferWith(*this, expr); }

  Type* expect(Type* expected, const Expr* expr) {
    require(expected, infer(expr), expr->span);
    return expected;
  }

  // The variables are monomorphic inside their definition, and generalised after it.
  Type* define(const Let& it) {
    const std::size_t outside = scopeMark();
    ++store.level;
    Type* type = expect(assumePattern(it.pattern), it.definition);
    --store.level;
    generaliseSince(outside, it.pattern->span);
    return type;
  }

  void keep(const Let& definition) {
    const std::size_t outside = scopeMark();
    if (!catchProgramError([&] { define(definition); })) return;
    store.level = 0;
    endScope(outside);
    for (const Symbol name : variablesOf(definition.pattern)) assume(name, nullptr);
  }

  // Gives a pattern's type, and assumes its variables. Of a repeated one the leftmost counts.
  struct PatternChecker {
    Type* operator()(const Integer& /*it*/, Span /*at*/) const { return self.store.integer(); }
    Type* operator()(const Boolean& /*it*/, Span /*at*/) const { return self.store.boolean(); }
    Type* operator()(const Wildcard& /*it*/, Span /*at*/) const { return self.store.fresh(); }
    Type* operator()(const Nil& it, Span at) const { return self(it, at); }

    Type* operator()(const Variable& it, Span /*at*/) {
      Type* type = self.store.fresh();
      if (bound.insert(it.name).second) self.assume(it.name, type);
      return type;
    }

    Type* operator()(const ConsPattern& it, Span /*at*/) {
      Type* list = self.store.list(visitNode(*this, it.head));
      self.require(list, visitNode(*this, it.tail), it.tail->span);
      return list;
    }

    Checker& self;
    std::unordered_set<Symbol> bound = {};
  };

  [[gnu::noinline]] Type* assumePattern(const Pattern* pattern) {
    PatternChecker checker{*this};
    return visitNode(checker, pattern);
  }

  [[gnu::noinline]] void require(Type* expected, Type* found, Span span) {
    const Unification outcome = equate(expected, found, span);
    if (outcome == Unification::Done) return;
    types::Printer types = printer(Naming::ByAppearance);
    const std::string wanted = types.showBriefly(expected, types::kLabelWidth);
    const std::string mismatch = formatted("se esperaba {}, pero se encontró {}", wanted,
                                           types.showBriefly(found, types::kLabelWidth));
    Diagnostic error{ErrorKind::Type, "Error de tipos: " + mismatch, span, mismatch};
    if (outcome == Unification::Circular) error.hint("ningún tipo puede contenerse a sí mismo");
    if (outcome == Unification::NotComparable) error.hint("= y <> solo comparan int y bool");
    fail(std::move(error));
  }
};

}  // namespace

std::string inferType(const Program& program, std::span<const Program* const> definitions,
                      Trace* trace) {
  return Checker().check(program, definitions, trace);
}

}  // namespace interpretar::melon
