// `match` and its patterns.

#include <algorithm>
#include <charconv>

#include "grammar/pl/expander/quasiquote.hpp"

namespace interpretar::pl {
namespace {

// The least count that `...` or `..2` asks for; nothing for another datum.
std::optional<std::uint32_t> repetitionOf(const Datum* datum) {
  const std::string_view word = wordOf(datum);
  if (word == "..." || word == "___") return 0;
  if (!word.starts_with("..") && !word.starts_with("__")) return std::nullopt;
  std::uint32_t count = 0;
  const auto [end, error] = std::from_chars(word.data() + 2, word.data() + word.size(), count);
  return error == std::errc() && end == word.data() + word.size() ? std::optional(count)
                                                                  : std::nullopt;
}

// Reads the pattern of one clause.
class PatternReader {
 public:
  PatternReader(Expansion& x, const Form& form) : x_(x), form_(form) {}

  const Pattern* read(const Datum* datum) {
    checkStack();
    if (repetitionOf(datum)) form_.refuse(datum->span, "this can only follow a pattern in a list");
    if (const auto* name = formOf<Symbol>(datum)) return variable({*name, datum->span});
    if (const auto* vector = formOf<sexpr::Vector>(datum)) {
      return x_.pattern<VectorOf>(datum->span, list(datum->span, vector->items, nullptr));
    }
    if (const auto* box = formOf<sexpr::Box>(datum))
      return x_.pattern<BoxOf>(datum->span, read(box->contents));
    if (formOf<sexpr::List>(datum) == nullptr) return x_.pattern<Quote>(datum->span, datum);
    const Data items = form_.list(datum, 1);
    return compound(datum->span, form_.name(items.front()), items.subspan(1));
  }

  // In order of first occurrence.
  std::vector<Variable*> bound;

 private:
  const Pattern* compound(Span span, Name head, Data parts) {
    const std::string_view word = head.symbol.text();
    const auto require = [&](std::size_t least, std::size_t most = SIZE_MAX) {
      Form{span, form_.word, form_.shape, parts}.requireParts(least, most);
    };
    if (word == "list") return list(span, parts, nullptr);
    if (word == "vector") return x_.pattern<VectorOf>(span, list(span, parts, nullptr));
    if (word == "and") return x_.pattern<AllOf>(span, readAll(parts));
    if (word == "or") return alternatives(span, parts);
    if (word == "not") return negation(span, parts);
    if (word == "cons" || word == "list*" || word == "list-rest") {
      word == "cons" ? require(2, 2) : require(1);
      return list(span, parts.first(parts.size() - 1), parts.back());
    }
    if (word == "?") {
      require(1);
      return satisfying(span, expand(x_, parts[0]), parts.subspan(1));
    }
    if (word == "app") {
      require(2, 2);
      const Expr* function = expand(x_, parts[0]);
      return x_.pattern<Through>(span, function, read(parts[1]));
    }
    if (word != "quote" && word != "quasiquote" && word != "box" && !word.ends_with(':'))
      refuseHead(head);
    require(1, 1);
    if (word == "quote") return x_.pattern<Quote>(span, parts[0]);
    if (word == "quasiquote") return quasi(parts[0]);
    return word == "box" ? x_.pattern<BoxOf>(span, read(parts[0])) : typed(span, head, parts);
  }

  // (number: p) and its like.
  const Pattern* typed(Span span, Name head, Data parts) {
    constexpr std::array<std::string_view, 5> kPredicates{"number?", "integer?", "symbol?",
                                                          "string?", "boolean?"};
    const std::string_view type = head.symbol.text().substr(0, head.symbol.text().size() - 1);
    for (const std::string_view predicate : kPredicates) {
      if (predicate.substr(0, predicate.size() - 1) == type) {
        return satisfying(span, x_.make<BuiltIn>(head.span, predicate), parts);
      }
    }
    if (type != "sexpr" && x_.topLevelMeaningOf(Symbol(type)).type == nullptr) refuseHead(head);
    return x_.pattern<Typed>(span, Name{Symbol(type == "sexpr" ? "Sexpr" : type), head.span},
                             read(parts[0]));
  }

  [[noreturn, gnu::noinline]] void refuseHead(Name head) {
    form_.refuse(head.span, x_.topLevelMeaningOf(head.symbol).variant != nullptr
                                ? "a variant is not a pattern of match; use cases"
                                : "no pattern starts like this; a list is (list pattern …)");
  }

  const Pattern* satisfying(Span span, const Expr* predicate, Data parts) {
    const Pattern* test = x_.pattern<Satisfies>(predicate->span, predicate);
    return x_.pattern<AllOf>(span, readAll(parts, {test}));
  }

  Patterns readAll(Data parts, std::vector<const Pattern*> patterns = {}) {
    for (const Datum* part : parts) patterns.push_back(read(part));
    return x_.arena.keep(patterns);
  }

  [[gnu::noinline]] const Pattern* variable(Name name) {
    if (name.symbol.text() == "_") return x_.pattern<Anything>(name.span);
    auto& [variable, isBound] = seen_[name.symbol];
    if (std::exchange(isBound, true)) return x_.pattern<SameAs>(name.span, variable);
    if (variable == nullptr) variable = x_.newVariable(name);
    bound.push_back(variable);
    return x_.pattern<Capture>(name.span, variable);
  }

  // Forgets the variables bound since there were `count`, and gives them.
  std::vector<Variable*> takeBack(std::size_t count) {
    std::vector<Variable*> taken(bound.data() + count, bound.data() + bound.size());
    for (const Variable* variable : taken) seen_[variable->name.symbol].second = false;
    bound.resize(count);
    std::sort(taken.begin(), taken.end());
    return taken;
  }

  [[gnu::noinline]] const Pattern* alternatives(Span span, Data parts) {
    const std::size_t before = bound.size();
    std::vector<const Pattern*> patterns;
    std::vector<Variable*> common;
    for (const Datum* part : parts) {
      patterns.push_back(read(part));
      std::vector<Variable*> own = takeBack(before);
      if (patterns.size() > 1 && own != common)
        form_.refuse(part->span, "each part of an or must bind the same names");
      common = std::move(own);
    }
    for (const Variable* each : common) variable(each->name);
    return x_.pattern<AnyOf>(span, x_.arena.keep(patterns));
  }

  [[gnu::noinline]] const Pattern* negation(Span span, Data parts) {
    const std::size_t before = bound.size();
    std::vector<const Pattern*> patterns;
    for (const Datum* part : parts) {
      patterns.push_back(read(part));
      takeBack(before);
    }
    return x_.pattern<NoneOf>(span, x_.arena.keep(patterns));
  }

  const Pattern* list(Span span, Data items, const Datum* rest) {
    std::vector<Element> elements;
    addElements(elements, items, &PatternReader::read);
    return x_.pattern<ListOf>(span, x_.arena.keep(elements),
                              rest != nullptr ? read(rest) : nullptr);
  }

  void addElements(std::vector<Element>& elements, Data items,
                   const Pattern* (PatternReader::*readItem)(const Datum*)) {
    for (std::size_t i = 0; i < items.size(); ++i) {
      const std::size_t before = bound.size();
      const Datum* spliced =
          readItem == &PatternReader::quasi ? operandOf(items[i], "unquote-splicing") : nullptr;
      if (spliced != nullptr) {
        addSplice(elements, read(spliced));
        continue;
      }
      Element element{(this->*readItem)(items[i])};
      if (const auto least = i + 1 < items.size() ? repetitionOf(items[i + 1]) : std::nullopt) {
        element = {element.pattern, true, *least, x_.arena.keep(Variables(bound).subspan(before))};
        ++i;
      }
      elements.push_back(element);
    }
  }

  void addSplice(std::vector<Element>& elements, const Pattern* spliced) {
    while (const auto* typed = formOf<Typed>(spliced)) spliced = typed->pattern;
    if (const auto* list = formOf<ListOf>(spliced); list != nullptr && list->rest == nullptr) {
      elements.insert(elements.end(), list->elements.begin(), list->elements.end());
    } else if (formOf<Capture>(spliced) != nullptr) {
      elements.push_back({spliced, true, 0, x_.arena.keep({bound.back()})});
    } else if (formOf<Anything>(spliced) != nullptr) {
      elements.push_back({spliced, true});
    } else {
      form_.refuse(spliced->span, "here ,@ takes a name or a list pattern");
    }
  }

  const Pattern* quasi(const Datum* datum) {
    checkStack();
    if (const Datum* unquoted = operandOf(datum, "unquote")) return read(unquoted);
    if (const auto* box = formOf<sexpr::Box>(datum))
      return x_.pattern<BoxOf>(datum->span, quasi(box->contents));
    if (const auto* vector = formOf<sexpr::Vector>(datum)) {
      return x_.pattern<VectorOf>(datum->span, quasiList(datum->span, {vector->items}));
    }
    const auto* list = formOf<sexpr::List>(datum);
    return list != nullptr ? quasiList(datum->span, withUnquotedTail(x_.arena, *list))
                           : x_.pattern<Quote>(datum->span, datum);
  }

  const Pattern* quasiList(Span span, sexpr::List list) {
    // A splice at the end stands for all the rest.
    const Datum* last = list.tail == nullptr && !list.items.empty()
                            ? operandOf(list.items.back(), "unquote-splicing")
                            : nullptr;
    std::vector<Element> elements;
    addElements(elements, list.items.first(list.items.size() - (last != nullptr ? 1 : 0)),
                &PatternReader::quasi);
    const Pattern* rest = last != nullptr        ? read(last)
                          : list.tail != nullptr ? quasi(list.tail)
                                                 : nullptr;
    return x_.pattern<ListOf>(span, x_.arena.keep(elements), rest);
  }

  Expansion& x_;
  const Form& form_;
  std::unordered_map<Symbol, std::pair<Variable*, bool>> seen_;  // and whether it is bound by now
};

}  // namespace

const Expr* expandMatch(Expansion& x, const Form& form) {
  form.requireParts(1);
  const Expr* subject = expand(x, form.parts[0]);
  std::vector<Clause> clauses;
  for (const Datum* clause : form.parts.subspan(1)) {
    const Data items = form.list(clause, 2);
    PatternReader reader(x, form);
    const Pattern* pattern = reader.read(items[0]);
    const Expansion::Scope scope(x);
    clauses.push_back(
        {clause->span, pattern, x.bind(reader.bound), expandBody(x, form, items.subspan(1))});
  }
  return x.make<Match>(form.span, subject, x.arena.keep(clauses), nullptr);
}

}  // namespace interpretar::pl
