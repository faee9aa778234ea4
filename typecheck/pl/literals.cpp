#include "typecheck/pl/literals.hpp"

#include "support/unicode.hpp"
#include "support/visit.hpp"
#include "typecheck/pl/numbers.hpp"

namespace interpretar::pl::types {

const Type* typeOfDatum(Types& types, const Datum* datum) {
  using namespace atom;
  checkStack();
  const auto literal = [&](Atoms atoms, std::string_view text) {
    return types.make({Kind::Literal, atoms, Symbol(text)});
  };
  const Overloaded typeOfForm{
      [&](const sexpr::Number& it) {
        const Atoms atoms = classOfNumeral(it.text);
        return atoms == kAboveOne || atoms == kNegativeInteger ? literal(atoms, it.text)
                                                               : types.atoms(atoms);
      },
      [&](const sexpr::String& it) { return literal(kString, it.text); },
      [&](const sexpr::Character& it) {
        return literal(kChar, toUtf8({&it.code, 1}));
      },
      [&](const sexpr::Boolean& it) { return types.atoms(it.value ? kTrue : kFalse); },
      [&](const Symbol& it) { return literal(kSymbol, it.text()); },
      [&](const sexpr::Vector& /*it*/) { return types.make(Kind::Vector, {types.lenient}); },
      [&](const sexpr::Box& /*it*/) { return types.make(Kind::Box, {types.lenient}); },
      [&](const sexpr::List& it) {
        std::vector<const Type*> items;
        for (const Datum* item : it.items) items.push_back(typeOfDatum(types, item));
        return types.list(items, it.tail != nullptr ? typeOfDatum(types, it.tail) : types.null);
      }};
  return std::visit(typeOfForm, datum->form);
}

}  // namespace interpretar::pl::types
