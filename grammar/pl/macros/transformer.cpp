#include "grammar/pl/macros/transformer.hpp"

#include "grammar/pl/expander/expansion.hpp"
#include "grammar/pl/macros/pattern.hpp"

namespace interpretar::pl::macros {
namespace {

constexpr std::string_view kWho = "make-transformer";

Rules readRules(const Datum* literals, const Datum* rules, Arena& arena) {
  const auto words = itemsOf(literals);
  if (!words || !std::ranges::all_of(
                    *words, [](const Datum* each) { return formOf<Symbol>(each) != nullptr; }))
    refuse(kWho, "bad syntax", {}, "the literals must be a list of symbols");
  const auto pairs = itemsOf(rules);
  if (!pairs || !std::ranges::all_of(*pairs, [](const Datum* each) {
        return itemsOf(each).value_or(Data()).size() == 2;
      }))
    refuse(kWho, "bad syntax", {}, "the rules must be a list of (pattern template) lists");
  std::vector<Rule> read;
  for (const Datum* pair : *pairs) {
    const Data parts = formOf<sexpr::List>(pair)->items;
    read.push_back(readRule({arena, kWho, *words}, parts[0], parts[1]));
  }
  return arena.keep(read);
}

// These data were made from values, so each number has only one spelling.
bool areSpeltAlike(std::string_view a, std::string_view b) { return a == b; }

}  // namespace

void checkTransformer(const Datum* literals, const Datum* rules, Arena& arena) {
  readRules(literals, rules, arena);
}

const Datum* transform(const Datum* literals, const Datum* rules, const Datum* datum,
                       Arena& arena) {
  const auto* list = formOf<sexpr::List>(datum);
  const std::string_view head =
      wordOf(list != nullptr && !list->items.empty() ? list->items[0] : datum);
  Transcription use{arena,
                    head.empty() ? "?" : head,
                    {},
                    [](const Datum* a, const Datum* b) { return areSameAtom(a, b, areSpeltAlike); },
                    std::identity()};
  const Datum* result = transcribe(use, readRules(literals, rules, arena), datum);
  if (result == nullptr) refuse(use.who, "bad syntax", {}, "no rule of the transformer fits it");
  return result;
}

}  // namespace interpretar::pl::macros
