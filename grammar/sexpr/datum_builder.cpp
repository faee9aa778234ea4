#include "grammar/sexpr/datum_builder.hpp"

#include <algorithm>

#include "ast/visit.hpp"

namespace interpretar::sexpr {

const Datum* DatumBuilder::list(Span span, const std::vector<const Datum*>& items) {
  return datum<List>(span, arena.keep(items));
}

const Datum* DatumBuilder::dotted(Span span, std::vector<const Datum*> items, const Datum* tail) {
  if (const auto* rest = formOf<List>(tail)) {
    items.insert(items.end(), rest->items.begin(), rest->items.end());
    tail = rest->tail;
  }
  return datum<List>(span, arena.keep(items), tail);
}

const Datum* DatumBuilder::infix(Span span, std::vector<const Datum*> before, const Datum* middle,
                                 const std::vector<const Datum*>& after) {
  before.insert(before.begin(), middle);
  before.insert(before.end(), after.begin(), after.end());
  return list(span, before);
}

const Datum* DatumBuilder::vector(Span span, const std::vector<const Datum*>& items) {
  return datum<Vector>(span, arena.keep(items));
}

const Datum* DatumBuilder::quotation(Span span, Name mark, const Datum* quoted) {
  return list(span, {datum<Symbol>(mark.span, mark.symbol), quoted});
}

Symbol nameOfQuoteMark(std::string_view mark) {
  return Symbol(std::find_if(kQuoteMarks.begin(), kQuoteMarks.end(), [&](const auto& entry) {
                  return entry.first == mark;
                })->second);
}

}  // namespace interpretar::sexpr
