#include "grammar/pl/expander/expansion.hpp"

#include "support/source.hpp"
#include "support/spelling.hpp"

namespace interpretar::pl {
namespace {

// In its shortest spelling, so that 007 and +7 are the name 7.
std::optional<Symbol> integerAsName(std::string_view text) {
  const bool isNegative = text.starts_with('-');
  if (isNegative || text.starts_with('+')) text.remove_prefix(1);
  if (text.find_first_not_of("0123456789") != std::string_view::npos) return std::nullopt;
  text.remove_prefix(std::min(text.find_first_not_of('0'), text.size() - 1));
  return Symbol(formatted("{}{}", isNegative && text != "0" ? "-" : "", text));
}

}  // namespace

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
    bind(variable->name.symbol, {variable->name.symbol, variable});
  }
  requireDistinct(names);
  return arena.keep(variables);
}

void Expansion::bind(Symbol name, const Meaning& meaning) {
  locals_[name].push_back(meaning);
  bound_.push_back(name);
}

void Expansion::unbindTo(std::size_t mark) {
  for (; bound_.size() > mark; bound_.pop_back()) locals_.find(bound_.back())->second.pop_back();
}

const Meaning* Expansion::meaningOf(Symbol name) const {
  const auto found = locals_.find(name);
  return found != locals_.end() && !found->second.empty() ? &found->second.back()
                                                          : topLevel.find(name);
}

Meaning Expansion::topLevelMeaningOf(Symbol name) const {
  const Meaning* meaning = topLevel.find(name);
  return meaning != nullptr ? *meaning : Meaning{};
}

std::optional<Symbol> Expansion::nameOf(const Datum* datum) const {
  if (const auto* symbol = formOf<Symbol>(datum)) return *symbol;
  if (!isSchlac(dialect)) return std::nullopt;
  if (const auto found = renamedLiterals.find(datum); found != renamedLiterals.end())
    return found->second;
  if (const auto* truth = formOf<sexpr::Boolean>(datum)) return Symbol(truth->value ? "#t" : "#f");
  const auto* number = formOf<sexpr::Number>(datum);
  return number != nullptr ? integerAsName(number->text) : std::nullopt;
}

bool Expansion::isWord(const Datum* datum, std::string_view word) const {
  return wordOf(datum) == word && meaningOf(*formOf<Symbol>(datum)) == nullptr;
}

std::optional<Data> Expansion::partsAfter(const Datum* datum, std::string_view word) const {
  const auto items = itemsOf(datum);
  if (!items || items->empty() || !isWord(items->front(), word)) return std::nullopt;
  return items->subspan(1);
}

void Expansion::beginForm(FormUses form) const {
  if (log != nullptr) log->push_back(std::move(form));
}

void Expansion::logUse(Symbol name, const Datum* datum, bool isOwn) const {
  if (log == nullptr) return;
  const Span span = datum->inTemplate != Span() ? datum->inTemplate : datum->span;
  log->back().uses.push_back({name, span, isOwn});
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
