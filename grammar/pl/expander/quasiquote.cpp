#include "grammar/pl/expander/quasiquote.hpp"

#include <algorithm>

namespace interpretar::pl {
namespace {

// Each function gives null for a template with nothing unquoted, which a plain quote will do for.
struct Template {
  Expansion& x;
  const Form& form;

  const Expr* build(const Datum* datum, int depth) {
    checkStack();
    if (const auto* box = formOf<sexpr::Box>(datum))
      return call(datum, "box", build(box->contents, depth));
    if (const auto* vector = formOf<sexpr::Vector>(datum)) {
      return call(datum, "list->vector", buildList(datum->span, {vector->items}, depth));
    }
    const auto* list = formOf<sexpr::List>(datum);
    if (list == nullptr) return nullptr;
    const bool isSplice = operandOf(datum, "unquote-splicing") != nullptr;
    if (isSplice || operandOf(datum, "unquote") != nullptr) {
      if (depth > 0) return buildList(datum->span, *list, depth - 1);
      if (isSplice) form.refuse(datum->span, ",@ can only stand inside a list");
      return expand(x, list->items[1]);
    }
    if (operandOf(datum, "quasiquote") != nullptr) ++depth;
    return buildList(datum->span, withUnquotedTail(x.arena, *list), depth);
  }

  const Expr* buildList(Span span, const sexpr::List& list, int depth) {
    std::vector<std::pair<const Expr*, bool>> parts;  // and whether each is spliced
    bool isConstant = true;
    const auto orQuoted = [&](const Datum* datum) {
      const Expr* built = build(datum, depth);
      isConstant = isConstant && built == nullptr;
      return built != nullptr ? built : x.make<Quote>(datum->span, datum);
    };
    for (const Datum* item : list.items) {
      const Datum* spliced = depth == 0 ? operandOf(item, "unquote-splicing") : nullptr;
      isConstant = isConstant && spliced == nullptr;
      parts.emplace_back(spliced != nullptr ? expand(x, spliced) : orQuoted(item),
                         spliced != nullptr);
    }
    const Expr* rest = list.tail != nullptr ? orQuoted(list.tail) : nullptr;
    if (isConstant) return nullptr;
    for (; !parts.empty(); parts.pop_back()) {
      const auto [part, isSpliced] = parts.back();
      if (rest == nullptr && !isSpliced) rest = x.literal(span, sexpr::List{});
      rest = rest == nullptr
                 ? part
                 : x.make<Apply>(span, x.make<BuiltIn>(span, isSpliced ? "append" : "cons"),
                                 x.arena.keep({part, rest}));
    }
    return rest;
  }

  const Expr* call(const Datum* datum, std::string_view function, const Expr* argument) {
    if (argument == nullptr) return nullptr;
    return x.make<Apply>(datum->span, x.make<BuiltIn>(datum->span, function),
                         x.arena.keep({argument}));
  }
};

}  // namespace

const Datum* operandOf(const Datum* datum, std::string_view word) {
  const auto items = itemsOf(datum);
  return items && items->size() == 2 && wordOf(items->front()) == word ? items->back() : nullptr;
}

sexpr::List withUnquotedTail(Arena& arena, const sexpr::List& list) {
  const std::size_t count = list.items.size();
  if (list.tail != nullptr || count < 3 || wordOf(list.items[count - 2]) != "unquote") return list;
  const Span span{list.items[count - 2]->span.begin, list.items.back()->span.end};
  return {list.items.first(count - 2), arena.make<Datum>(span, sexpr::List{list.items.last(2)})};
}

const Expr* expandQuasiquote(Expansion& x, const Form& form) {
  form.requireParts(1, 1);
  const Expr* built = Template{x, form}.build(form.parts[0], 0);
  return built != nullptr ? built : x.make<Quote>(form.span, form.parts[0]);
}

}  // namespace interpretar::pl
