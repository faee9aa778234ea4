#include "grammar/pl/dialect.hpp"

#include <algorithm>
#include <set>

#include "grammar/pl/expander/expansion.hpp"

namespace interpretar::pl {
namespace {

constexpr auto kDialects = std::to_array<std::pair<std::string_view, Dialect>>({
    {"untyped", Dialect::Plain},
    {"un", Dialect::Plain},
    {"dynamic", Dialect::Dynamic},
    {"dy", Dialect::Dynamic},
    {"lazy", Dialect::Lazy},
    {"broken", Dialect::Broken},
    {"br", Dialect::Broken},
    {"schlac", Dialect::Schlac},
    {"schlac+", Dialect::SchlacPlus},
});

// The words that a file's code has, before any dialect gives them a meaning.
struct DialectWords {
  explicit DialectWords(Data forms) {
    for (const Datum* form : forms) {
      add(form);
      const Data items = itemsOf(form).value_or(Data());
      hasRewrite = hasRewrite || (!items.empty() && wordOf(items[0]) == "rewrite");
    }
  }

  void add(const Datum* datum) {
    checkStack();
    used.insert(wordOf(datum));
    const Data items = itemsOf(datum).value_or(Data());
    const std::string_view head = items.size() > 1 ? wordOf(items[0]) : "";
    if (head == "quote") return;
    if (head == "define" || head.starts_with("define-syntax") || head == "define/rec") {
      const Data header = itemsOf(items[1]).value_or(Data());
      defined.insert(wordOf(header.empty() ? items[1] : header[0]));
    }
    for (const Datum* item : items) add(item);
  }

  std::set<std::string_view> used;
  std::set<std::string_view> defined;
  bool hasRewrite = false;
};

// The course has used three of its numbers for different dialects in different years. For those,
// the file's words decide.
Dialect dialectNumbered(std::string_view number, Data forms) {
  number.remove_prefix(std::min(number.find_first_not_of('0'), number.size()));
  if (number != "9" && number != "10" && number != "11") return Dialect::Plain;
  const DialectWords words(forms);
  if (std::ranges::any_of(words.used, [&](auto word) {
        return isConverter(word) && !words.defined.contains(word);
      }))
    return Dialect::SchlacPlus;
  if (words.hasRewrite && !words.defined.contains("rewrite")) return Dialect::Broken;
  if (words.used.contains(":") || words.used.contains("define-type")) return Dialect::Plain;
  return number == "9" ? Dialect::Plain : number == "10" ? Dialect::SchlacPlus : Dialect::Broken;
}

}  // namespace

std::optional<Dialect> dialectNamed(std::string_view name, Data forms) {
  if (name.find_first_not_of("0123456789") == std::string_view::npos)
    return dialectNumbered(name, forms);
  for (const auto& [known, dialect] : kDialects) {
    if (known == name) return dialect;
  }
  return std::nullopt;
}

}  // namespace interpretar::pl
