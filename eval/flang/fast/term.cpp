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
    checkStack();
    if (expr == nullptr) return rt::kUnassigned;
    if (const auto* number = formOf<Number>(expr)) return *racket::number::parse(number->text);
    Term model{{}, expr, {}, 0, 0, 0};
    const Parts parts = partsOf(expr);
    if (formOf<Identifier>(expr) != nullptr || model.bindsIn(0) || model.bindsIn(1)) {
      model.nameNumber = numbers_.try_emplace(model.name().symbol, numbers_.size()).first->second;
    }
    const Value first = convert(parts[0]);
    return withParts(model, first, convert(parts[1]));
  }

 private:
  std::unordered_map<Symbol, std::uint32_t> numbers_;
};

}  // namespace

Name Term::name() const {
  if (const auto* with = formOf<With>(origin)) return with->name;
  if (const auto* fun = formOf<Fun>(origin)) return fun->parameter;
  const auto* identifier = formOf<Identifier>(origin);
  return {identifier != nullptr ? identifier->name : Symbol(), origin->span};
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
