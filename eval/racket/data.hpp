#pragma once

// Racket's data, as FR's files and pl have them.

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "ast/sexpr/datum.hpp"
#include "eval/runtime/local_vector.hpp"

namespace interpretar::racket {

using rt::Value;

// Its characters are stored after it.
struct String : rt::Object {
  static constexpr rt::Kind kKind = rt::Kind::String;
};
// Its elements are stored after it.
struct Vector : rt::Object {
  static constexpr rt::Kind kKind = rt::Kind::Vector;
};
struct Box : rt::Object {
  static constexpr rt::Kind kKind = rt::Kind::Box;
  Value contents;
};

// A transparent struct, as the printer and `equal?` see it.
struct Struct {
  std::string_view name;
  rt::Values stored;
  Value onlyField = rt::kUnassigned;  // for one that is not stored as a value
  const void* type = nullptr;         // tells apart two structs of one name
  bool isCell = false;                // equal only to itself, and "..." when printed inside itself

  rt::Values fields() const {
    return onlyField != rt::kUnassigned ? rt::Values(&onlyField, 1) : stored;
  }
};

// What a language adds to these data.
struct Extension {
  std::optional<Struct> (*asStruct)(Value);
  std::string (*showOpaque)(Value);
  bool labelsCycles;
  bool hidesMutable = false;  // a box or a cell is shown with ? for its contents
};

Value makeString(std::u32string_view characters);
Value makeString(std::string_view text);
std::u32string_view charactersOf(Value string);
std::string textOf(Value string);

// A pair that does not start a proper list is stored at an odd word, so `list?` need not walk the
// list.
inline bool isList(Value value) {
  return value == rt::kNil || (value.isPair() && (value.bits() & rt::kOddPairOffset) == 0);
}

inline Value makePair(Value head, Value tail) {
  return isList(tail) ? rt::cons(head, tail) : rt::consAtOddWord(head, tail);
}

Value makeVector(rt::Values elements);
Value makeList(rt::Values elements, Value tail = rt::kNil);
// Stops at the first tail that is not a pair.
rt::LocalVector<> elementsOf(Value list);

// `stringOf` gives the value of each string inside.
Value toValue(const sexpr::Datum* datum,
              const std::function<Value(std::string_view)>& stringOf = {});

bool areEqv(Value a, Value b);
bool areEqual(Value a, Value b, const Extension& extension);

}  // namespace interpretar::racket
