#include "eval/pl/errors.hpp"

#include "eval/pl/builtins.hpp"
#include "eval/pl/world.hpp"
#include "support/spelling.hpp"

namespace interpretar::pl {
namespace {

// Racket has these, and students reach for them.
constexpr auto kRacketOnly = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"empty", "null"},
    {"empty?", "null?"},
    {"cons?", "pair?"},
    {"displayln", "(printf \"~a\\n\" x)"},
    {"symbol->string", "(format \"~a\" x)"},
    {"vector-set!", "a vector of boxes"},
    {"sqr", "(* x x)"},
    {"struct", "define-type"},
    {"define-struct", "define-type"},
    {"check-equal?", "(test expr => value)"},
});

std::optional<std::string> hintFor(Symbol name, std::vector<Symbol> visible) {
  for (const auto& [missing, instead] : kRacketOnly) {
    if (missing == name.text()) return formatted("pl has no {}; use {}", missing, instead);
  }
  for (const Symbol known : world.definedNames()) visible.push_back(known);
  for (const Symbol known : builtInNames()) visible.push_back(known);
  for (const Symbol known : world.specialForms) visible.push_back(known);
  return spellingHint(name, visible);
}

}  // namespace

Diagnostic unboundIdentifier(Name name, std::vector<Symbol> visible) {
  return Diagnostic{ErrorKind::Unbound, formatted("{}: unbound identifier", name.symbol.text()),
                    name.span, "nothing defines this name"}
      .hint(hintFor(name.symbol, std::move(visible)));
}

void failUndefined(Name name) {
  fail(Diagnostic{ErrorKind::Unbound, formatted("{}: undefined", name.symbol.text()), name.span,
                  "no definition of it has run yet"}
           .hint(world.atPrompt ? hintFor(name.symbol, {}) : std::nullopt));
}

void failNotInScope(Name name) {
  fail(Diagnostic{ErrorKind::Unbound,
                  formatted("reference to undefined identifier: {}", name.symbol.text()), name.span,
                  "no binding of this name is live here"}
           .hint(hintFor(name.symbol, rt::dynamicScope.visibleNames())));
}

void failNoClause(const Match& match, Value subject) {
  const bool isForeign = match.type != nullptr && !isOfType(subject, match.type);
  fail({ErrorKind::Runtime,
        isForeign ? formatted("cases: expected a value of type {}, given {}",
                              match.type->name.symbol.text(), showBriefly(subject))
                  : formatted("{}: no matching clause for {}",
                              match.type != nullptr ? "cases" : "match", showBriefly(subject)),
        match.subject->span, "no clause takes this value"});
}

void failNotAProcedure(Value callee) {
  fail({ErrorKind::Runtime, "application: not a procedure", currentPlace,
        "this calls " + showBriefly(callee)});
}

void failArity(Value callee, std::size_t least, std::size_t most, std::size_t given) {
  const std::string_view name = nameOfProcedure(callee);
  const std::string expected = most == kMany   ? "at least " + counted(least, "argument")
                               : most == least ? counted(least, "argument")
                                               : formatted("{} to {} arguments", least, most);
  Diagnostic error{ErrorKind::Runtime,
                   formatted("{}: arity mismatch", name.empty() ? "#<procedure>" : name),
                   currentPlace, formatted("expected {}, given {}", expected, given)};
  if (callee.is<rt::FlatClosure>())
    error.notes.push_back({"it is defined here", rt::functionOf(callee).span});
  fail(std::move(error));
}

}  // namespace interpretar::pl
