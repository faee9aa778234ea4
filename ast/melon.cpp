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
  void operator()(const Binary& it, Span at) { node(nameOf(it.op), at, it.left, it.right); }
  void operator()(const Fun& it, Span at) { node("fun", at, it.clauses); }
  void operator()(const Clause& it) { node("clause", it.span, it.parameters, it.body); }
  void operator()(const Let& it, Span at) { node("let", at, it.pattern, it.definition, it.body); }
  void operator()(const If& it, Span at) { node("if", at, it.condition, it.then, it.otherwise); }
};

struct PartFinder {
  std::vector<const Expr*>& found;

  void add(std::initializer_list<const Expr*> parts) { found.insert(found.end(), parts); }
  void operator()(const Apply& it) { add({it.function, it.argument}); }
  void operator()(const Negate& it) { add({it.operand}); }
  void operator()(const Not& it) { add({it.operand}); }
  void operator()(const Cons& it) { add({it.head, it.tail}); }
  void operator()(const Binary& it) { add({it.left, it.right}); }
  void operator()(const Let& it) { add({it.definition, it.body}); }
  void operator()(const If& it) { add({it.condition, it.then, it.otherwise}); }
  void operator()(const Fun& it) {
    for (const Clause& clause : it.clauses) add({clause.body});
  }
  void operator()(const Integer& /*it*/) {}
  void operator()(const Boolean& /*it*/) {}
  void operator()(const Nil& /*it*/) {}
  void operator()(const Variable& /*it*/) {}
};

struct VariableFinder {
  void operator()(const Integer& /*it*/, Span /*at*/) {}
  void operator()(const Boolean& /*it*/, Span /*at*/) {}
  void operator()(const Nil& /*it*/, Span /*at*/) {}
  void operator()(const Wildcard& /*it*/, Span /*at*/) {}
  void operator()(const Variable& it, Span /*at*/) {
    if (seen.insert(it.name).second) names.push_back(it.name);
  }
  void operator()(const ConsPattern& it, Span /*at*/) {
    pending.insert(pending.end(), {it.tail, it.head});
  }

  std::vector<const Pattern*> pending;
  std::vector<Symbol> names = {};
  std::unordered_set<Symbol> seen = {};
};

std::pair<std::string_view, Family> describe(Operator op) {
  switch (op) {
    case Operator::Add: return {"+", Family::Arithmetic};
    case Operator::Subtract: return {"-", Family::Arithmetic};
    case Operator::Multiply: return {"*", Family::Arithmetic};
    case Operator::Divide: return {"/", Family::Arithmetic};
    case Operator::Less: return {"<", Family::Order};
    case Operator::LessEqual: return {"<=", Family::Order};
    case Operator::Greater: return {">", Family::Order};
    case Operator::GreaterEqual: return {">=", Family::Order};
    case Operator::Equal: return {"=", Family::Equality};
    case Operator::NotEqual: return {"<>", Family::Equality};
    case Operator::And: return {"/\\", Family::Logic};
    case Operator::Or: return {"\\/", Family::Logic};
  }
  return {};
}

}  // namespace

std::string_view nameOf(Operator op) { return describe(op).first; }
Family familyOf(Operator op) { return describe(op).second; }

std::vector<Symbol> variablesOf(const Pattern* pattern) {
  VariableFinder finder{{pattern}};
  while (!finder.pending.empty()) {
    const Pattern* next = finder.pending.back();
    finder.pending.pop_back();
    visitNode(finder, next);
  }
  return std::move(finder.names);
}

std::vector<const Expr*> partsOf(const Expr* expr) {
  std::vector<const Expr*> parts;
  std::visit(PartFinder{parts}, expr->form);
  return parts;
}

void outline(const Program& program, Outline& outline) { Describer(outline).add(program.expr); }

}  // namespace interpretar::melon
