// `cases` and its static checks.

#include "grammar/pl/expander/coverage.hpp"
#include "grammar/pl/expander/expansion.hpp"
#include "support/spelling.hpp"

namespace interpretar::pl {
namespace {

[[noreturn, gnu::noinline]] void refuse(std::string_view problem, Span span,
                                        std::string label = {}) {
  failStatic(formatted("cases: {}", problem), span, std::move(label));
}

struct CaseReader {
  Expansion& x;
  const Form& form;
  std::vector<Variable*> bound = {};

  // `type` is null if any type will do.
  const Pattern* readVariant(const Datum* datum, const DataType* type) {
    checkStack();
    const Data items = form.list(datum, 1);
    const Variant& variant = findVariant(form.name(items[0]), type, items.size() - 1, datum->span);
    std::vector<const Pattern*> fields;
    for (const Datum* sub : items.subspan(1))
      fields.push_back(readField(sub, variant.fieldTypes[fields.size()]));
    return x.pattern<VariantOf>(datum->span, &variant, x.arena.keep(fields));
  }

  const Pattern* readField(const Datum* sub, const Datum* fieldType) {
    if (const auto* name = formOf<Symbol>(sub)) {
      bound.push_back(x.newVariable({*name, sub->span}));
      return x.pattern<Capture>(sub->span, bound.back());
    }
    if (!itemsOf(sub) || x.partsAfter(sub, "quote")) {
      refuse("a field takes a name or a variant", sub->span,
             "compare it in the clause's body instead");
    }
    if (const auto applied = itemsOf(fieldType); applied && !applied->empty())
      fieldType = applied->front();
    const auto* typeName = formOf<Symbol>(fieldType);
    const DataType* type = typeName != nullptr ? x.topLevelMeaningOf(*typeName).type : nullptr;
    if (type == nullptr)
      refuse("this field cannot be taken apart", sub->span, "its type is not a variant type");
    return readVariant(sub, type);
  }

  [[gnu::noinline]] const Variant& findVariant(Name name, const DataType* type, std::size_t count,
                                               Span span) {
    const Variant* variant = x.topLevelMeaningOf(name.symbol).variant;
    if (variant == nullptr) {
      fail(Diagnostic{ErrorKind::Syntax,
                      formatted("cases: {} is not a variant", name.symbol.text()), name.span,
                      "no define-type gives it"}
               .hint(spellingHint(name.symbol, x.topLevel.variantNames())));
    }
    if (type != nullptr && variant->type != type) {
      refuse(formatted("{} is not a variant of {}", name.symbol.text(), type->name.symbol.text()),
             name.span, formatted("it belongs to {}", variant->type->name.symbol.text()));
    }
    if (count != variant->fieldTypes.size()) {
      refuse(formatted("wrong number of fields for {}", name.symbol.text()), span,
             formatted("it has {}, not {}", counted(variant->fieldTypes.size(), "field"), count));
    }
    return *variant;
  }
};

[[gnu::noinline]] void checkCoverage(const std::vector<Clause>& clauses, Span span) {
  Coverage coverage;
  for (const Clause& clause : clauses) {
    if (coverage.cover(clause.pattern)) continue;
    refuse(formOf<Anything>(clause.pattern) != nullptr ? "unreachable else clause"
                                                       : "unreachable clause",
           clause.pattern->span, "the clauses before it match all its values");
  }
  if (const std::string missing = coverage.describeMissing(); !missing.empty()) {
    refuse("missing cases for the following variants: " + missing, span,
           "add a clause for each, or an else");
  }
}

}  // namespace

const Expr* expandCases(Expansion& x, const Form& form) {
  form.requireParts(2);
  const Expr* subject = expand(x, form.parts[0]);
  const DataType* type = nullptr;
  std::vector<Clause> clauses;
  for (const Datum* clause : form.parts.subspan(1)) {
    const Data items = form.list(clause, 2);
    CaseReader reader{x, form};
    const Pattern* pattern = x.pattern<Anything>(items[0]->span);
    if (formOf<Symbol>(items[0]) == nullptr) {
      pattern = reader.readVariant(items[0], type);
      type = formOf<VariantOf>(pattern)->variant->type;
    } else if (type == nullptr || clause != form.parts.back()) {
      refuse("an else clause must come last, after some variant", items[0]->span,
             "a bare name acts as else; a variant is written in brackets");
    }
    const Expansion::Scope scope(x);
    clauses.push_back(
        {clause->span, pattern, x.bind(reader.bound), expandBody(x, form, items.subspan(1))});
  }
  checkCoverage(clauses, form.span);
  return x.make<Match>(form.span, subject, x.arena.keep(clauses), type);
}

}  // namespace interpretar::pl
