// Building lists and taking them apart.

#include "eval/pl/builtins.hpp"
#include "eval/pl/module_instance.hpp"

namespace interpretar::pl {
namespace {

// car, cdr, cadr and the rest: the name says what to do.
Value follow(const Arguments& a) {
  const std::string_view name = a.callee().name;
  Value value = a[0];
  for (std::size_t i = name.size() - 2; i > 0; --i) {
    if (!value.isPair()) a.violate(name.size() == 3 ? "pair?" : "pairs nested that deep", a[0]);
    value = name[i] == 'a' ? headOf(value) : tailOf(value);
  }
  return value;
}

// Returns the list without its first `count` elements. With `needsPair`, the result must not be
// empty.
Value drop(const Arguments& a, std::size_t count, bool needsPair, std::string_view problem) {
  Walk walk(a, 0);
  for (; count > 0 && walk.rest.isPair(); --count) walk.advance();
  if (count > 0 || (needsPair && !walk.rest.isPair()))
    a.refuse(problem, "given: " + showBriefly(a[0]));
  return walk.rest;
}

Value nonEmptyList(const Arguments& a) {
  if (!a[0].isPair() || !(racket::isList(a[0]) || currentModule.isLazy()))
    a.violate("(and/c list? (not/c empty?))", a[0]);
  return a[0];
}

template <std::size_t Index>
Value nth(const Arguments& a) {
  a.list(0);
  return headOf(drop(a, Index, true, "list contains too few elements"));
}

Value listRef(const Arguments& a) {
  if (!a[0].isPair()) a.violate("pair?", a[0]);
  return headOf(drop(a, a.natural(1), true, "index too large for list"));
}

Value listTail(const Arguments& a) {
  return drop(a, a.natural(1), false, "index too large for list");
}

// Returns the number of pairs, and the value that ends them.
std::pair<std::int64_t, Value> measure(const Arguments& a) {
  Walk walk(a, 0);
  while (walk.rest.isPair()) walk.advance();
  return {walk.steps, walk.rest};
}

Value length(const Arguments& a) {
  const auto [count, end] = measure(a);
  if (end != rt::kNil) a.violate("list?", a[0]);
  return Value::small(count);
}

Value isList(const Arguments& a) {
  return Value::boolean(currentModule.isLazy() ? measure(a).second == rt::kNil
                                               : racket::isList(a[0]));
}

Value makeList(const Arguments& a) {
  Value list = rt::kNil;
  for (std::size_t count = a.natural(0); count > 0; --count) {
    checkStack();
    list = racket::makePair(a[1], list);
  }
  return list;
}

Value append(const Arguments& a) {
  Value result = a.empty() ? rt::kNil : a.back();
  for (std::size_t i = a.size(); i-- > 1;) result = racket::makeList(a.elements(i - 1), result);
  return result;
}

Value reverse(const Arguments& a) {
  Value result = rt::kNil;
  for (const Value element : a.elements(0)) result = racket::makePair(element, result);
  return result;
}

constexpr Primitive path(std::string_view name) { return {name, 1, 1, follow}; }

constexpr auto kListTable = std::to_array<Primitive>({
    {"null?", 1, 1, [](const Arguments& a) { return Value::boolean(a[0] == rt::kNil); }},
    {"pair?", 1, 1, [](const Arguments& a) { return Value::boolean(a[0].isPair()); }},
    {"list?", 1, 1, walking<isList>},
    {"cons", 2, 2, [](const Arguments& a) { return racket::makePair(a[0], a[1]); }, Needs::Nothing},
    {"list", 0, kMany, [](const Arguments& a) { return racket::makeList(a); }, Needs::Nothing},
    {"list*", 1, kMany,
     [](const Arguments& a) { return force(racket::makeList(a.first(a.size() - 1), a.back())); },
     Needs::Nothing},
    {"make-list", 2, 2, makeList},
    {"first", 1, 1, [](const Arguments& a) { return headOf(nonEmptyList(a)); }},
    {"rest", 1, 1, [](const Arguments& a) { return tailOf(nonEmptyList(a)); }},
    {"second", 1, 1, nth<1>},
    {"third", 1, 1, nth<2>},
    {"fourth", 1, 1, nth<3>},
    {"fifth", 1, 1, nth<4>},
    {"sixth", 1, 1, nth<5>},
    {"seventh", 1, 1, nth<6>},
    {"eighth", 1, 1, nth<7>},
    {"length", 1, 1, walking<length>},
    {"list-ref", 2, 2, walking<listRef>},
    {"list-tail", 2, 2, walking<listTail>},
    {"append", 0, kMany, append},
    {"reverse", 1, 1, reverse},
});

constexpr auto kPaths = std::to_array<Primitive>({
    path("car"),    path("cdr"),    path("caar"),   path("cadr"),   path("cdar"),   path("cddr"),
    path("caaar"),  path("caadr"),  path("cadar"),  path("caddr"),  path("cdaar"),  path("cdadr"),
    path("cddar"),  path("cdddr"),  path("caaaar"), path("caaadr"), path("caadar"), path("caaddr"),
    path("cadaar"), path("cadadr"), path("caddar"), path("cadddr"), path("cdaaar"), path("cdaadr"),
    path("cdadar"), path("cdaddr"), path("cddaar"), path("cddadr"), path("cdddar"), path("cddddr"),
});

}  // namespace

Primitives listPrimitives() { return kListTable; }
Primitives pathPrimitives() { return kPaths; }

}  // namespace interpretar::pl
