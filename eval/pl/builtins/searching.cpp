// Finding and removing elements.

#include "eval/pl/builtins.hpp"

namespace interpretar::pl {
namespace {

enum class Sameness { Eqv, Equal, Predicate };

// Whether `element` is what is sought. A third argument replaces equal?.
template <Sameness How>
bool isSought(const Arguments& a, Value sought, Value element) {
  if (How == Sameness::Predicate) return call(a.procedure(0), {element}) != rt::kFalse;
  if (a.size() == 3) return call(a.procedure(2), {sought, element}) != rt::kFalse;
  if (How == Sameness::Eqv) return racket::areEqv(force(sought), force(element));
  return areEqual(forceAll(sought), forceAll(element));
}

template <Sameness How>
void checkFunction(const Arguments& a) {
  if (How == Sameness::Predicate) a.procedure(0, 1);
  if (a.size() == 3) a.procedure(2, 2);
}

// The first pair of that argument whose head fits, or #f.
template <class Fits>
Value findPair(const Arguments& a, std::size_t index, Fits fits) {
  Walk walk(a, index);
  for (; walk.rest.isPair(); walk.advance()) {
    if (fits(walk.rest.asPair().head)) return walk.rest;
  }
  if (walk.rest != rt::kNil) a.refuse("not a proper list", "given: " + showBriefly(a[index]));
  return rt::kFalse;
}

template <Sameness How>
Value member(const Arguments& a) {
  checkFunction<How>(a);
  return findPair(a, 1, [&](Value element) { return isSought<How>(a, a[0], element); });
}

template <Sameness How>
Value associate(const Arguments& a) {
  checkFunction<How>(a);
  const Value found = findPair(a, 1, [&](Value entry) {
    entry = force(entry);
    if (!entry.isPair()) a.refuse("non-pair found in list", "given: " + showBriefly(entry));
    return isSought<How>(a, a[0], entry.asPair().head);
  });
  return found.isPair() ? headOf(found) : found;
}

Value indexOf(const Arguments& a) {
  checkFunction<Sameness::Equal>(a);
  std::int64_t index = -1;
  a.list(0);
  const Value found = findPair(a, 0, [&](Value element) {
    ++index;
    return isSought<Sameness::Equal>(a, element, a[1]);
  });
  return found.isPair() ? Value::small(index) : found;
}

template <Sameness How>
Value removeFirst(const Arguments& a) {
  checkFunction<How>(a);
  rt::LocalVector<> passed;
  const Value whole = a.list(1);
  const Value found = findPair(a, 1, [&](Value element) {
    passed.push_back(element);
    return isSought<How>(a, a[0], element);
  });
  return found.isPair()
             ? racket::makeList(rt::Values(passed).first(passed.size() - 1), tailOf(found))
             : whole;
}

template <Sameness How>
Value removeAll(const Arguments& a) {
  checkFunction<How>(a);
  const Value unwanted = a.list(0);
  rt::LocalVector<> kept;
  for (const Value element : a.elements(1)) {
    a[0] = unwanted;  // a long walk releases it
    const auto fits = [&](Value sought) { return isSought<How>(a, sought, element); };
    if (!findPair(a, 0, fits).isPair()) kept.push_back(element);
  }
  return racket::makeList(kept);
}

constexpr auto kSearchTable = std::to_array<Primitive>({
    {"member", 2, 3, walking<member<Sameness::Equal>>},
    {"memq", 2, 2, walking<member<Sameness::Eqv>>},
    {"memv", 2, 2, walking<member<Sameness::Eqv>>},
    {"memf", 2, 2, walking<member<Sameness::Predicate>>},
    {"assoc", 2, 3, walking<associate<Sameness::Equal>>},
    {"assq", 2, 2, walking<associate<Sameness::Eqv>>},
    {"assv", 2, 2, walking<associate<Sameness::Eqv>>},
    {"assf", 2, 2, walking<associate<Sameness::Predicate>>},
    {"index-of", 2, 3, walking<indexOf>},
    {"remove", 2, 3, removeFirst<Sameness::Equal>},
    {"remq", 2, 2, removeFirst<Sameness::Eqv>},
    {"remv", 2, 2, removeFirst<Sameness::Eqv>},
    {"remove*", 2, 3, removeAll<Sameness::Equal>},
    {"remq*", 2, 2, removeAll<Sameness::Eqv>},
    {"remv*", 2, 2, removeAll<Sameness::Eqv>},
});

}  // namespace

Primitives searchPrimitives() { return kSearchTable; }

}  // namespace interpretar::pl
