#include "grammar/melon/builder.hpp"

#include "support/diagnostic.hpp"

namespace interpretar::melon {

const Expr* Builder::fun(Span span, const std::vector<Clause>& clauses) {
  const auto count = [](const Clause& clause) {
    return "tiene " + counted(clause.parameters.size(), "parámetro");
  };
  const Clause& first = clauses.front();
  for (const Clause& clause : clauses) {
    if (clause.parameters.size() == first.parameters.size()) continue;
    Diagnostic error = syntaxError("los casos de un fun deben tener igual cantidad de parámetros",
                                   clause.span, "este caso " + count(clause));
    error.notes.push_back({"el primero " + count(first), first.span});
    fail(std::move(error));
  }
  return make<Fun>(span, arena_.keep(clauses));
}

void Builder::definition(Span span, const Pattern* pattern, const Expr* definition) {
  std::vector<const Expr*> variables;
  for (const Symbol name : variablesOf(pattern)) {
    variables.push_back(make<Variable>(pattern->span, name));
  }
  const Expr* let = make<Let>(span, pattern, definition, list<Cons>(pattern->span, variables));
  result = arena_.make<Program>(let, true);
}

}  // namespace interpretar::melon
