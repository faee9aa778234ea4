#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "support/symbol.hpp"

namespace interpretar::rt {

static_assert(sizeof(void*) == 8, "values are 64-bit words");

// A language numbers its own kinds from Private on.
enum class Kind : std::uint8_t {
  BigInteger,
  Ratio,
  Real,
  Complex,
  Closure,
  FlatClosure,
  Partial,
  Thunk,
  Cell,
  String,
  Vector,
  Box,
  Private,
};

constexpr Kind privateKind(int number) {
  return static_cast<Kind>(static_cast<int>(Kind::Private) + number);
}

// The header of every heap object except pairs.
struct alignas(8) Object {
  Kind kind;
  bool flag = false;         // its meaning depends on the kind
  std::uint8_t variety = 0;  // likewise
  std::uint32_t size = 0;    // how many items follow the object
};

struct Pair;

// One machine word. The low bits say what it holds:
//   xx1  an integer of 63 bits       000  a pointer to an Object
//   010  a pointer to a Pair         110  a constant, a character or a symbol
//   100  an integer of 61 bits that a language keeps apart from plain numbers
class Value {
 public:
  enum class Constant : std::uint8_t {
    False,
    True,
    Nil,
    Void,
    Eof,
    Unassigned,
    // No program sees this. It stands for the result of a tail call that is still to be made.
    PendingCall,
  };

  static constexpr std::int64_t kMaxSmall = INT64_MAX >> 1;
  static constexpr std::int64_t kMinSmall = INT64_MIN >> 1;
  static constexpr std::uintptr_t kPairTag = 2;

  constexpr Value() : Value(Constant::Unassigned) {}
  constexpr explicit Value(Constant constant)
      : bits_(immediate(kConstantTag, static_cast<std::uintptr_t>(constant))) {}
  explicit Value(const Object* object) : bits_(reinterpret_cast<std::uintptr_t>(object)) {}
  explicit Value(const Pair* pair) : bits_(reinterpret_cast<std::uintptr_t>(pair) + kPairTag) {}
  explicit Value(Symbol symbol) : bits_(immediate(kSymbolTag, symbol.id())) {}

  static constexpr Value fromBits(std::uintptr_t bits) {
    Value value;
    value.bits_ = bits;
    return value;
  }
  static constexpr Value small(std::int64_t n) {
    return fromBits(static_cast<std::uintptr_t>(n) << 1U | 1U);
  }
  static constexpr Value boolean(bool truth) {
    return fromBits(immediate(kConstantTag, truth ? 1 : 0));
  }
  static constexpr Value character(char32_t code) {
    return fromBits(immediate(kCharacterTag, code));
  }
  static constexpr bool fitsWrapped(std::int64_t n) {
    return n >= kMinSmall >> 2 && n <= kMaxSmall >> 2;
  }
  static constexpr Value wrapped(std::int64_t n) {
    return fromBits(static_cast<std::uintptr_t>(n) << 3U | kWrappedTag);
  }

  constexpr bool isSmall() const { return (bits_ & 1U) != 0; }
  constexpr bool isWrapped() const { return (bits_ & 7U) == kWrappedTag; }
  constexpr bool isObject() const { return (bits_ & 7U) == 0; }
  constexpr bool isPair() const { return ((bits_ - kPairTag) & 7U) == 0; }
  constexpr bool isBoolean() const { return (bits_ & ~kOne) == boolean(false).bits_; }
  constexpr bool isCharacter() const { return (bits_ & 0xFFU) == kCharacterTag; }
  constexpr bool isSymbol() const { return (bits_ & 0xFFU) == kSymbolTag; }
  template <class T>
  bool is() const {
    return isObject() && as<Object>().kind == T::kKind;
  }

  constexpr std::int64_t asSmall() const { return static_cast<std::int64_t>(bits_) >> 1; }
  constexpr std::int64_t asWrapped() const { return static_cast<std::int64_t>(bits_) >> 3; }
  constexpr char32_t asCharacter() const { return bits_ / kOne; }
  Symbol asSymbol() const { return Symbol::fromId(bits_ / kOne); }
  Pair& asPair() const { return *reinterpret_cast<Pair*>(bits_ - kPairTag); }
  template <class T>
  T& as() const {
    return *static_cast<T*>(reinterpret_cast<Object*>(bits_));
  }

  constexpr std::uintptr_t bits() const { return bits_; }
  // Identity. Equal small integers are identical, and no big integer equals a small one.
  constexpr bool operator==(const Value&) const = default;

 private:
  static constexpr std::uintptr_t kWrappedTag = 4;
  static constexpr std::uintptr_t kConstantTag = 0x06;
  static constexpr std::uintptr_t kCharacterTag = 0x0E;
  static constexpr std::uintptr_t kSymbolTag = 0x16;
  static constexpr std::uintptr_t kOne = 0x100;  // an immediate's payload starts at this bit

  static constexpr std::uintptr_t immediate(std::uintptr_t tag, std::uintptr_t payload) {
    return payload * kOne | tag;
  }

  std::uintptr_t bits_;
};

constexpr Value kFalse{Value::Constant::False};
constexpr Value kTrue{Value::Constant::True};
constexpr Value kNil{Value::Constant::Nil};
constexpr Value kVoid{Value::Constant::Void};
constexpr Value kEof{Value::Constant::Eof};
constexpr Value kPendingCall{Value::Constant::PendingCall};
constexpr Value kUnassigned{Value::Constant::Unassigned};

using Values = std::span<const Value>;

struct Pair {
  Value head;
  Value tail;
};

// The items stored directly after an object.
template <class Item = Value, class T>
std::span<Item> itemsOf(const T& object) {
  return {reinterpret_cast<Item*>(const_cast<T*>(&object) + 1), object.size};
}

}  // namespace interpretar::rt
