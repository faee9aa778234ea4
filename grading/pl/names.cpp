#include "grading/pl/names.hpp"

#include "grammar/pl/expander/expansion.hpp"
#include "support/stack_guard.hpp"

namespace interpretar::grading::pl {
namespace {

using interpretar::pl::itemsOf;

// The f of both f and (f x).
std::string headOf(const sexpr::Datum* datum) {
  const auto* list = formOf<sexpr::List>(datum);
  return std::string(wordOf(list != nullptr && !list->items.empty() ? list->items[0] : datum));
}

}  // namespace

void addNamesIn(const sexpr::Datum* datum, Names& names) {
  checkStack();
  if (!wordOf(datum).empty()) names.emplace(wordOf(datum));
  const auto* list = formOf<sexpr::List>(datum);
  if (list == nullptr || headOf(datum) == "quote") return;
  for (const sexpr::Datum* item : list->items) addNamesIn(item, names);
}

void addNamesDefinedBy(const sexpr::Datum* form, Names& names) {
  checkStack();
  const sexpr::Data items = itemsOf(form).value_or(sexpr::Data());
  const std::string head = items.size() > 1 ? headOf(form) : "";
  if (head == "begin") {
    for (const sexpr::Datum* each : items) addNamesDefinedBy(each, names);
  }
  if (!head.starts_with("define") && head != "rewrite") return;
  names.insert(headOf(items[1]));
  if (head != "define-type" || items.size() < 3 || wordOf(items[2]) == "=") return;
  names.insert(headOf(items[1]) + '?');
  for (const sexpr::Datum* variant : items.subspan(2)) names.insert(headOf(variant));
}

}  // namespace interpretar::grading::pl
