#include "grammar/firstorder/builder.hpp"

#include "support/diagnostic.hpp"

namespace interpretar::firstorder {
namespace {

void requireDistinct(const std::vector<Name>& names, std::string_view role) {
  const auto repeat = findRepeat(names);
  if (!repeat) return;
  Diagnostic error =
      syntaxError(formatted("the {} {} is repeated", role, repeat->first.symbol.text()),
                  repeat->second.span, "this name is taken");
  error.notes.push_back({"it is first used here", repeat->first.span});
  fail(std::move(error));
}

}  // namespace

Definition Builder::definition(Span span, Name name, const std::vector<Name>& parameters,
                               const Expr* body) {
  requireDistinct(parameters, "parameter");
  return {span, name, arena_.keep(parameters), body};
}

void Builder::program(Span span, const std::vector<Definition>& definitions, const Expr* body) {
  std::vector<Name> names;
  names.reserve(definitions.size());
  for (const Definition& definition : definitions) names.push_back(definition.name);
  requireDistinct(names, "function name");
  result = arena_.make<Program>(span, arena_.keep(definitions), body, false);
}

}  // namespace interpretar::firstorder
