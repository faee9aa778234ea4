#include "ast/melon.hpp"

#include <unordered_set>

#include "ast/outline.hpp"

namespace interpretar::melon {
namespace {

struct Describer : Outliner<Describer> {
  using Outliner::Outliner;

  void operator()(const Integer& it, Span at) { node(it.digits, at); }
  void operator()(const Boolean& it, Span at) { node(it.value ? "true" : "false", at); }
  void operator()(const Nil& /*it*/, Span at) { node("[]", at); }
  void operator()(const Variable& it, Span at) { node(it.name.text(), at); }
  void operator()(const Wildcard& /*it*/, Span at) { node("_", at); }
  void operator()(const ConsPattern& it, Span at) { node("::", at, it.head, it.tail); }
  void operator()(const Apply& it, Span at) { node("apply", at, it.function, it.argument); }
  void operator()(const Negate& it, Span at) { node("-", at, it.operand); }
  void operator()(const Not& it, Span at) { node("!", at, it.operand); }
  void operator()(const Cons& it, Span at) { node("::", at, it.head, it.tail); }
  void operator()(const Binary& it, Span at) { node(signOf(it.op), at, it.left, it.right); }
  void operator()(const Fun& it, Span at) { node("fun", at, it.clauses); }
  void operator()(const Clause& it) { node("clause", it.span, it.parameters, it.body); }
  void operator()(const Let& it, Span at) { node("let", at, it.pattern, it.definition, it.body); }
  void operator()(const If& it, Span at) { node("if", at, it.condition, it.then, it.otherwise); }
};

}  // namespace

std::vector<Symbol> variablesOf(const Pattern* pattern) {
  std::vector<Symbol> names;
  std::unordered_set<Symbol> seen;
  std::vector<const Pattern*> pending{pattern};
  while (!pending.empty()) {
    const Pattern* next = pending.back();
    pending.pop_back();
    if (const auto* cons = formOf<ConsPattern>(next)) {
      pending.insert(pending.end(), {cons->tail, cons->head});
    } else if (const auto* variable = formOf<Variable>(next)) {
      if (seen.insert(variable->name).second) names.push_back(variable->name);
    }
  }
  return names;
}

Diagnostic unboundVariable(Name name) {
  return {ErrorKind::Unbound,
          formatted("Error de lookup: la variable {} no está definida", name.symbol.text()),
          name.span, "ningún let ni fun define este nombre"};
}

void outline(const Program& program, Outline& outline) { Describer(outline).add(program.expr); }

}  // namespace interpretar::melon
