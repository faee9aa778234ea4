#include "grammar/pl/expander/quasiquote.hpp"

#include <algorithm>

namespace interpretar::pl {
namespace {

// Each function returns null for a template with nothing unquoted, because a plain quote is enough
// for that.
struct Template {
  Expansion& x;

  const Expr* build(const Datum* datum, int depth) {
    checkStack();
    if (const auto* box = formOf<sexpr::Box>(datum))
      return wrap(datum, "box", build(box->contents, depth));
    if (const auto* vector = formOf<sexpr::Vector>(datum)) {
      if (markOf({vector->items}) == "unquote")
        failStatic("unquote: invalid context within quasiquote", datum->span,
                   "a vector cannot start with this word");
      return wrap(datum, "list->vector",
                  build(x.arena.make<Datum>(datum->span, sexpr::List{vector->items}), depth));
    }
    const auto* list = formOf<sexpr::List>(datum);
    if (list == nullptr) return nullptr;
    const std::string_view head = markOf(*list);
    if (head == "unquote-splicing")
      failStatic("unquote-splicing: invalid context within quasiquote", datum->span,
                 ",@ can only be an item of a list");
    if (head == "unquote" && depth == 0) return expand(x, onlyOperand(datum));
    if (head == "unquote") onlyOperand(datum);
    return buildList(datum->span, *list,
                     head == "unquote"      ? depth - 1
                     : head == "quasiquote" ? depth + 1
                                            : depth);
  }

  // `(a . ,b)` reads as `(a unquote b)`, so a mark after the first item starts the tail.
  sexpr::List endingAtMark(const sexpr::List& list) {
    for (std::size_t i = 1; i < list.items.size(); ++i) {
      if (markOf({list.items.subspan(i), list.tail}).empty()) continue;
      return {list.items.first(i),
              x.arena.make<Datum>(covering(list.items[i]->span, list.items.back()->span),
                                  sexpr::List{list.items.subspan(i)})};
    }
    return list;
  }

  const Expr* buildList(Span span, sexpr::List list, int depth) {
    list = endingAtMark(list);
    std::vector<std::pair<const Expr*, bool>> parts;  // and whether each is spliced
    bool isConstant = true;
    const auto orQuoted = [&](const Datum* datum, const Expr* built) {
      isConstant = isConstant && built == nullptr;
      return built != nullptr ? built : x.make<Quote>(datum->span, datum);
    };
    for (const Datum* item : list.items) {
      const auto* inner = formOf<sexpr::List>(item);
      const bool isSplice = inner != nullptr && markOf(*inner) == "unquote-splicing";
      parts.emplace_back(orQuoted(item, isSplice ? buildSplice(item, depth) : build(item, depth)),
                         isSplice && depth == 0);
    }
    const Expr* rest =
        list.tail != nullptr ? orQuoted(list.tail, build(list.tail, depth)) : nullptr;
    if (isConstant) return nullptr;
    for (; !parts.empty(); parts.pop_back()) {
      const auto [part, isSpliced] = parts.back();
      if (rest == nullptr && !isSpliced) rest = x.literal(span, sexpr::List{});
      rest = rest == nullptr ? part : call(span, isSpliced ? "append" : "cons", {part, rest});
    }
    return rest;
  }

  const Expr* buildSplice(const Datum* splice, int depth) {
    if (depth == 0) return expand(x, onlyOperand(splice));
    const Expr* operand = build(onlyOperand(splice), depth - 1);
    if (operand == nullptr) return nullptr;
    return call(splice->span, "list",
                {x.literal(splice->span, Symbol("unquote-splicing")), operand});
  }

  // The word that starts a proper list, if it is one of these three.
  std::string_view markOf(const sexpr::List& list) const {
    if (list.items.empty() || list.tail != nullptr) return {};
    for (const std::string_view mark : {"unquote", "unquote-splicing", "quasiquote"}) {
      if (x.isWord(list.items[0], mark)) return mark;
    }
    return {};
  }

  static const Datum* onlyOperand(const Datum* datum) {
    const std::string_view mark = wordOf(formOf<sexpr::List>(datum)->items[0]);
    if (const Datum* operand = operandOf(datum, mark)) return operand;
    failStatic(formatted("{}: expects exactly one expression", mark), datum->span,
               "inside a quasiquote this word stands for , or ,@");
  }

  const Expr* call(Span span, std::string_view function,
                   std::initializer_list<const Expr*> arguments) {
    return x.make<Apply>(span, x.make<BuiltIn>(span, function), x.arena.keep(arguments));
  }

  const Expr* wrap(const Datum* datum, std::string_view function, const Expr* argument) {
    return argument != nullptr ? call(datum->span, function, {argument}) : nullptr;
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
  const Span span = covering(list.items[count - 2]->span, list.items.back()->span);
  return {list.items.first(count - 2), arena.make<Datum>(span, sexpr::List{list.items.last(2)})};
}

const Expr* expandQuasiquote(Expansion& x, const Form& form) {
  form.requireParts(1, 1);
  const Expr* built = Template{x}.build(form.parts[0], 0);
  return built != nullptr ? built : x.make<Quote>(form.span, form.parts[0]);
}

}  // namespace interpretar::pl
