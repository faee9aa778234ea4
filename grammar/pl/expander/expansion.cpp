#include "grammar/pl/expander/expansion.hpp"

#include "support/source.hpp"
#include "support/spelling.hpp"

namespace interpretar::pl {

void Form::refuse(Span at, std::string_view problem) const {
  fail(Diagnostic{ErrorKind::Syntax, formatted("{}: bad syntax", word), at, std::string(problem)}
           .hint(lookAlikeHint(summarise(at)))
           .hint(formatted("the shape is {}", shape)));
}

void Form::requireParts(std::size_t least, std::size_t most) const {
  if (parts.size() < least) refuse(span, "a part is missing");
  if (parts.size() > most) refuse(parts[most]->span, "this part is one too many");
}

Name Form::name(const Datum* datum) const {
  const auto* symbol = formOf<Symbol>(datum);
  if (symbol == nullptr) refuse(datum->span, "expected a name");
  return {*symbol, datum->span};
}

Data Form::list(const Datum* datum, std::size_t least) const {
  const auto items = itemsOf(datum);
  if (!items) refuse(datum->span, "expected a list in brackets");
  if (items->size() < least) refuse(datum->span, "a part is missing here");
  return *items;
}

Variables Expansion::bind(const std::vector<Variable*>& variables) {
  std::vector<Name> names;
  for (Variable* variable : variables) {
    names.push_back(variable->name);
    names_[variable->name.symbol].push_back({variable});
    bound_.push_back(variable->name.symbol);
  }
  requireDistinct(names);
  return arena.keep(variables);
}

void Expansion::unbindTo(std::size_t mark) {
  for (; bound_.size() > mark; bound_.pop_back()) names_.find(bound_.back())->second.pop_back();
}

const Meaning* Expansion::meaningOf(Symbol name) const {
  const auto found = names_.find(name);
  return found != names_.end() && !found->second.empty() ? &found->second.back() : nullptr;
}

Meaning Expansion::topLevelMeaningOf(Symbol name) const {
  return meaningOf(name) != nullptr ? names_.at(name).front() : Meaning{};
}

std::vector<Symbol> Expansion::variantNames() const {
  std::vector<Symbol> variants;
  for (const auto& [name, meanings] : names_) {
    if (topLevelMeaningOf(name).variant != nullptr) variants.push_back(name);
  }
  return variants;
}

bool Expansion::isWord(const Datum* datum, std::string_view word) const {
  return wordOf(datum) == word && meaningOf(*formOf<Symbol>(datum)) == nullptr;
}

std::optional<Data> Expansion::partsAfter(const Datum* datum, std::string_view word) const {
  const auto items = itemsOf(datum);
  if (!items || items->empty() || !isWord(items->front(), word)) return std::nullopt;
  return items->subspan(1);
}

std::string_view wordOf(const Datum* datum) {
  const auto* symbol = formOf<Symbol>(datum);
  return symbol != nullptr ? symbol->text() : "";
}

std::optional<Data> itemsOf(const Datum* datum) {
  const auto* list = formOf<sexpr::List>(datum);
  return list != nullptr && list->tail == nullptr ? std::optional(list->items) : std::nullopt;
}

void failStatic(std::string headline, Span span, std::string label) {
  fail({ErrorKind::Syntax, std::move(headline), span, std::move(label)});
}

void requireDistinct(std::span<const Name> names) {
  const auto repeat = names.size() > 1 ? findRepeat(names) : std::nullopt;
  if (!repeat) return;
  fail({ErrorKind::Syntax,
        formatted("{}: identifier already defined", repeat->first.symbol.text()),
        repeat->second.span,
        "this name is taken",
        {{"it is first defined here", repeat->first.span}}});
}

}  // namespace interpretar::pl
