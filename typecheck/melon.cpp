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

// The other place of a mismatch: the one that the expected type comes from.
struct Origin {
  const char* why = nullptr;
  Span span = {};
};
constexpr const char* kFirstElement = "por el primer elemento";
constexpr const char* kEarlierClause = "por un caso anterior";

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
    // From the left, so that the first element sets the type, and the first that differs is blamed.
    Type* element = infer(it.head);
    const Expr* rest = it.tail;
    while (const auto* next = formOf<Cons>(rest)) {
      expect(element, next->head, {kFirstElement, it.head->span});
      rest = next->tail;
    }
    return expect(store.list(element), rest, {"por este elemento", it.head->span});
  }

  Type* operator()(const Binary& it, Span /*at*/) {
    const auto takes = [&](Type* operand, Type* result) {
      expect(operand, it.left);
      expect(operand, it.right,
             familyOf(it.op) == Family::Equality ? Origin{"por el otro operando", it.left->span}
                                                 : Origin());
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
    return expect(infer(it.then), it.otherwise, {"por la otra rama", it.then->span});
  }

  Type* operator()(const Apply& it, Span /*at*/) {
    Type* function = infer(it.function);
    Type* parameter = store.fresh();
    Type* result = store.fresh();
    require(store.arrow(parameter, result), function, it.function->span,
            {"por este argumento", it.argument->span}, it.function);
    expect(parameter, it.argument, {"por esta función", it.function->span});
    return result;
  }

  // The first clause gives the types that the others must have.
  Type* operator()(const Fun& it, Span /*at*/) {
    std::vector<Type*> parameters;
    std::vector<Span> telling;
    Type* type = nullptr;
    for (const Clause& clause : it.clauses) {
      const std::size_t outside = scopeMark();
      for (std::size_t i = 0; i < clause.parameters.size(); ++i) {
        Type* parameter = assumePattern(clause.parameters[i]);
        if (i == parameters.size()) {
          parameters.push_back(parameter);
          telling.push_back(decidingPattern(it, i));
        } else {
          require(parameters[i], parameter, clause.parameters[i]->span,
                  {kEarlierClause, telling[i]});
        }
      }
      type = type == nullptr
                 ? infer(clause.body)
                 : expect(type, clause.body, {"por el primer caso", it.clauses[0].body->span});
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

  // The first of a parameter's patterns that constrains its type.
  static Span decidingPattern(const Fun& it, std::size_t parameter) {
    for (const Clause& clause : it.clauses) {
      const Pattern* pattern = clause.parameters[parameter];
      if (formOf<Variable>(pattern) == nullptr && formOf<Wildcard>(pattern) == nullptr)
        return pattern->span;
    }
    return it.clauses[0].parameters[parameter]->span;
  }

  Type* expect(Type* expected, const Expr* expr, Origin origin = {}) {
    require(expected, infer(expr), expr->span, origin, expr);
    return expected;
  }

  // The variables are monomorphic inside their definition, and generalised after it.
  Type* define(const Let& it) {
    const std::size_t outside = scopeMark();
    ++store.level;
    Type* type = expect(assumePattern(it.pattern), it.definition,
                        {"por este patrón y sus usos", it.pattern->span});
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

  // Returns a pattern's type, and assumes its variables. If a variable is repeated, the leftmost
  // counts.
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
      Type* element = visitNode(*this, it.head);
      const Pattern* rest = it.tail;
      while (const auto* next = formOf<ConsPattern>(rest)) {
        self.require(element, visitNode(*this, next->head), next->head->span,
                     {kFirstElement, it.head->span});
        rest = next->tail;
      }
      Type* list = self.store.list(element);
      self.require(list, visitNode(*this, rest), rest->span, {"por este elemento", it.head->span});
      return list;
    }

    Checker& self;
    std::unordered_set<Symbol> bound = {};
  };

  [[gnu::noinline]] Type* assumePattern(const Pattern* pattern) {
    PatternChecker checker{*this};
    return visitNode(checker, pattern);
  }

  [[gnu::noinline]] void require(Type* expected, Type* found, Span span, Origin origin,
                                 const Expr* blamed = nullptr) {
    const Unification outcome = equate(expected, found, span);
    if (outcome == Unification::Done) return;
    types::Printer types = printer(Naming::ByAppearance);
    const std::string wanted = types.showBriefly(expected, types::kLabelWidth);
    const std::string mismatch = formatted("se esperaba {}, pero se encontró {}", wanted,
                                           types.showBriefly(found, types::kLabelWidth));
    Diagnostic error{ErrorKind::Type, "Error de tipos: " + mismatch, span, mismatch};
    if (origin.why != nullptr && origin.span != span)
      error.notes.push_back({formatted("se esperaba {} {}", wanted, origin.why), origin.span});
    const auto* variable = blamed != nullptr ? formOf<Variable>(blamed) : nullptr;
    if (const auto use = variable != nullptr ? decidingUse(variable->name, span) : std::nullopt)
      error.notes.push_back({"su tipo viene de este uso", use});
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
