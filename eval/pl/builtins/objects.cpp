// Booleans, symbols, equality, boxes and vectors.

#include <algorithm>

#include "eval/pl/builtins.hpp"

namespace interpretar::pl {
namespace {

using racket::Box;
using racket::Vector;

bool isBoolean(Value value) { return value.isBoolean(); }
bool isSymbol(Value value) { return value.isSymbol(); }
bool isFalse(Value value) { return value == rt::kFalse; }

Value allSame(const Arguments& a, bool (*fits)(Value), std::string_view expected) {
  bool areSame = true;
  for (std::size_t i = 0; i < a.size(); ++i)
    areSame = a.checked(i, fits, expected) == a[0] && areSame;
  return Value::boolean(areSame);
}

Value areEqv(const Arguments& a) { return Value::boolean(racket::areEqv(a[0], a[1])); }

Value setBox(const Arguments& a) {
  a.object<Box>(0, "box?").contents = a[1];
  return rt::kVoid;
}

Value makeVector(const Arguments& a) {
  auto* vector = rt::createWithItems<Vector>(rt::checkedSize(a.natural(0)));
  std::ranges::fill(rt::itemsOf(*vector), a.size() > 1 ? a[1] : racket::kZero);
  return Value(vector);
}

Value vectorRef(const Arguments& a) {
  const rt::Values elements = rt::itemsOf(a.object<Vector>(0, "vector?"));
  if (a.natural(1) >= elements.size()) {
    a.refuse("index is out of range", "the vector has " + counted(elements.size(), "element"));
  }
  return force(elements[a.natural(1)]);
}

constexpr auto kObjectTable = std::to_array<Primitive>({
    {"not", 1, 1, predicate<isFalse>},
    {"false?", 1, 1, predicate<isFalse>},
    {"true?", 1, 1, [](const Arguments& a) { return Value::boolean(!isFalse(a[0])); }},
    {"any?", 1, 1, [](const Arguments& /*ignored*/) { return rt::kTrue; }},
    {"void", 0, kMany, [](const Arguments& /*ignored*/) { return rt::kVoid; }},
    {"boolean?", 1, 1, predicate<isBoolean>},
    {"symbol?", 1, 1, predicate<isSymbol>},
    {"procedure?", 1, 1, predicate<isProcedure>},
    {"boolean=?", 2, kMany, [](const Arguments& a) { return allSame(a, isBoolean, "boolean?"); }},
    {"symbol=?", 2, kMany, [](const Arguments& a) { return allSame(a, isSymbol, "symbol?"); }},
    {"eq?", 2, 2, areEqv},
    {"eqv?", 2, 2, areEqv},
    {"equal?", 2, 2, [](const Arguments& a) { return Value::boolean(areEqual(a[0], a[1])); },
     Needs::All},
    {"box", 1, 1, [](const Arguments& a) { return rt::create<Box>(a[0]); }, Needs::Nothing},
    {"box?", 1, 1, isA<Box>},
    {"unbox", 1, 1, [](const Arguments& a) { return force(a.object<Box>(0, "box?").contents); }},
    {"set-box!", 2, 2, setBox},
    {"vector", 0, kMany, [](const Arguments& a) { return racket::makeVector(a); }, Needs::Nothing},
    {"vector?", 1, 1, isA<Vector>},
    {"make-vector", 1, 2, makeVector},
    {"list->vector", 1, 1, [](const Arguments& a) { return racket::makeVector(a.elements(0)); }},
    {"vector-ref", 2, 2, vectorRef},
});

}  // namespace

Primitives objectPrimitives() { return kObjectTable; }

}  // namespace interpretar::pl
