#pragma once

// The values that pl adds to Racket's data.

#include <cstdint>
#include <string>
#include <string_view>

#include "ast/pl.hpp"
#include "eval/racket/data.hpp"
#include "eval/racket/printer.hpp"
#include "eval/runtime/fast/closure.hpp"

namespace interpretar::pl {

using rt::Value;
class Arguments;

// Its fields are stored after it.
struct Instance : rt::Object {
  static constexpr rt::Kind kKind = rt::privateKind(0);
  const Variant* variant;
};

constexpr std::uint32_t kMany = UINT32_MAX;

// How much of its arguments a built-in needs in pl lazy.
enum class Needs : std::uint8_t { Nothing, Top, All };

// A built-in procedure. One that is made at run time has its captured values stored after it.
struct Primitive : rt::Object {
  static constexpr rt::Kind kKind = rt::privateKind(1);
  using Code = Value (*)(const Arguments&);

  constexpr Primitive(std::string_view itsName, std::uint32_t fewest, std::uint32_t atMost,
                      Code itsCode, Needs itsNeeds = Needs::Top)
      : Object{kKind}, name(itsName), least(fewest), most(atMost), code(itsCode), needs(itsNeeds) {}

  std::string_view name;
  std::uint32_t least;
  std::uint32_t most;
  Code code;
  Needs needs;
  const Variant* variant = nullptr;  // of a constructor or a type's predicate
};

Value makePrimitive(const Primitive& model, rt::Values kept = {});
Value constructorOf(const Variant& variant);
Value predicateOf(const DataType& type);
bool isConstructor(Value value);

inline bool isProcedure(Value value) {
  return value.is<rt::FlatClosure>() || value.is<Primitive>();
}
inline bool isOfType(Value value, const DataType* type) {
  return value.is<Instance>() && value.as<Instance>().variant->type == type;
}
// Empty for an anonymous procedure.
std::string_view nameOfProcedure(Value procedure);

bool areEqual(Value a, Value b);
std::string show(Value value, racket::Style style);
// The width at which Racket's ~e cuts a value.
constexpr std::size_t kErrorWidth = 256;
std::string showBriefly(Value value, std::size_t width = kErrorWidth,
                        racket::Style style = racket::Style::Print);
std::string showInTrace(Value value, bool hidesMutable);

}  // namespace interpretar::pl
