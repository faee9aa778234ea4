#include "grammar/sexpr/datum_builder.hpp"

#include <algorithm>

#include "support/visit.hpp"

namespace interpretar::sexpr {

const Datum* DatumBuilder::list(Span span, const std::vector<const Datum*>& items) {
  return datum<List>(span, arena.keep(items));
}

const Datum* DatumBuilder::dotted(Span span, const std::vector<const Datum*>& items,
                                  const Datum* tail) {
  const auto* rest = formOf<List>(tail);
  if (rest == nullptr) return datum<List>(span, arena.keep(items), tail);
  // (a . (b . (c …))) is one list, which grows at its front. Spare room there keeps the work
  // linear.
  if (rest->items.data() != room_.data() + room_.size() || room_.size() < items.size()) {
    const auto block = arena.makeArray<const Datum*>(items.size() + 2 * rest->items.size());
    room_ = block.first(block.size() - rest->items.size());
    std::copy(rest->items.begin(), rest->items.end(), room_.data() + room_.size());
  }
  room_ = room_.first(room_.size() - items.size());
  const Datum** first = room_.data() + room_.size();
  std::copy(items.begin(), items.end(), first);
  return datum<List>(span, Data(first, items.size() + rest->items.size()), rest->tail);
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
