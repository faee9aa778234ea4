#include "eval/pl/errors.hpp"

#include <algorithm>

#include "eval/pl/builtins.hpp"
#include "eval/pl/module_instance.hpp"
#include "eval/racket/number_text.hpp"
#include "support/spelling.hpp"

namespace interpretar::pl {
namespace {

// Racket has these names, so students try them.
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

bool hasNamesake(Symbol name, const std::vector<Symbol>& names) {
  return std::ranges::any_of(names, [&](Symbol other) { return other.text() == name.text(); });
}

std::optional<std::string> hintFor(const Reference& reference, std::vector<Symbol> visible) {
  const Symbol name = reference.name;
  if (currentModule.dialect == Dialect::Broken && hasNamesake(name, currentModule.definedNames()))
    return "in pl broken a define is seen only by later forms; use a combinator for recursion";
  for (const Symbol known : currentModule.definedNames()) visible.push_back(known);
  if (hasNamesake(name, visible)) {
    return reference.isTopLevel
               ? "a template cannot see the variables around its use; pass the name to the macro"
               : "a name that a template binds is hidden from the macro's user; pass the name to "
                 "the macro";
  }
  if (isSchlac(currentModule.dialect) &&
      (racket::number::parse(name.text()) || name.text().starts_with('#')))
    return formatted("in Schlac this is a name like any other; in a test, the plain value is '{}",
                     name.text());
  for (const auto& [missing, instead] : kRacketOnly) {
    if (missing == name.text() && !isSchlac(currentModule.dialect))
      return formatted("pl has no {}; use {}", missing, instead);
  }
  for (const Symbol known : builtInNames()) visible.push_back(known);
  for (const Symbol known : currentModule.specialForms) visible.push_back(known);
  return spellingHint(name, visible);
}

}  // namespace

Diagnostic unboundIdentifier(const Reference& name, Span span, std::vector<Symbol> visible) {
  return Diagnostic{ErrorKind::Unbound, formatted("{}: unbound identifier", name.name.text()), span,
                    name.isTopLevel ? "this macro's template has that name, and nothing defines it"
                                    : "nothing defines this name"}
      .hint(hintFor(name, std::move(visible)));
}

void failUndefined(Name name) {
  fail(Diagnostic{ErrorKind::Unbound, formatted("{}: undefined", name.symbol.text()), name.span,
                  "no definition of it has run yet"}
           .hint(currentModule.atPrompt ? hintFor({name.symbol}, {}) : std::nullopt));
}

void failNotInScope(Name name) {
  fail(Diagnostic{ErrorKind::Unbound,
                  formatted("reference to undefined identifier: {}", name.symbol.text()), name.span,
                  "no binding of this name is active here"}
           .hint(hintFor({name.symbol}, rt::dynamicScope.visibleNames())));
}

void failNoClause(const Match& match, Value subject) {
  const bool isForeign = match.type != nullptr && !isOfType(subject, match.type);
  fail({ErrorKind::Runtime,
        isForeign ? formatted("cases: expected a value of type {}, given {}",
                              match.type->name.symbol.text(), showBriefly(subject))
                  : formatted("{}: no matching clause for {}",
                              match.type != nullptr ? "cases" : "match", showBriefly(subject)),
        match.subject->span, "no clause matches this value"});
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
