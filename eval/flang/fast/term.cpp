#include "eval/flang/fast/term.hpp"

#include <algorithm>
#include <unordered_map>

#include "eval/racket/number_text.hpp"
#include "support/visit.hpp"

namespace interpretar::flang {
namespace {

using rt::Value;

class Converter {
 public:
  Value convert(const Expr* expr) {
    if (expr == nullptr) return rt::kUnassigned;
    if (const auto* number = formOf<Number>(expr)) return *racket::number::parse(number->text);
    Term model{{}, expr, {}, 0, 0, 0};
    const Parts parts = visitNode(*this, expr);
    if (formOf<Identifier>(expr) != nullptr || model.bindsIn(0) || model.bindsIn(1)) {
      model.nameNumber = numbers_.try_emplace(model.name(), numbers_.size()).first->second;
    }
    const Value first = convert(parts[0]);
    return withParts(model, first, convert(parts[1]));
  }

  using Parts = std::array<const Expr*, 2>;
  Parts operator()(const Arithmetic& it, Span /*at*/) { return {it.left, it.right}; }
  Parts operator()(const With& it, Span /*at*/) { return {it.definition, it.body}; }
  Parts operator()(const Fun& it, Span /*at*/) { return {it.body}; }
  Parts operator()(const Call& it, Span /*at*/) { return {it.function, it.argument}; }
  Parts operator()(const Cons& it, Span /*at*/) { return {it.first, it.second}; }
  Parts operator()(const Select& it, Span /*at*/) { return {it.pair}; }
  Parts operator()(const Number& /*it*/, Span /*at*/) { return {}; }
  Parts operator()(const Identifier& /*it*/, Span /*at*/) { return {}; }

 private:
  std::unordered_map<Symbol, std::uint32_t> numbers_;
};

}  // namespace

Symbol Term::name() const {
  if (const auto* with = formOf<With>(origin)) return with->name.symbol;
  if (const auto* fun = formOf<Fun>(origin)) return fun->parameter.symbol;
  const auto* identifier = formOf<Identifier>(origin);
  return identifier != nullptr ? identifier->name : Symbol();
}

bool Term::bindsIn(std::size_t part) const {
  return part == 0 ? formOf<Fun>(origin) != nullptr : formOf<With>(origin) != nullptr;
}

Value toTerm(const Expr* expr) { return Converter().convert(expr); }

Value withParts(const Term& term, Value first, Value second) {
  const bool isIdentifier = formOf<Identifier>(term.origin) != nullptr;
  std::uint64_t free = isIdentifier ? term.nameBit() : 0;
  std::uint32_t firstUsed = isIdentifier ? term.nameNumber : UINT32_MAX;
  bool partsAreValues = true;
  const std::array parts{first, second};
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (!parts[i].is<Term>()) continue;
    const std::uint64_t bound = term.bindsIn(i) ? term.nameBit() & ~kManyNames : 0;
    free |= parts[i].as<Term>().freeNames & ~bound;
    firstUsed = std::min(firstUsed, parts[i].as<Term>().firstNameUsed);
    partsAreValues = partsAreValues && parts[i].as<Term>().isValue();
  }
  auto* made = rt::createWithItems<Term>(0, term.origin, parts, term.nameNumber, firstUsed, free);
  made->flag = formOf<Fun>(term.origin) != nullptr ||
               (formOf<Cons>(term.origin) != nullptr && partsAreValues);
  return Value(made);
}

}  // namespace interpretar::flang
