#pragma once

// C's types and integer arithmetic, as GCC has them on Linux for x86-64.

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "support/arena.hpp"

namespace interpretar::lr::c {

struct Type;

struct Field {
  std::string_view name;
  const Type* type;
  long firstCell = 0;
};

// An object is a row of cells, one for each integer, pointer or unknown thing in it.
struct Type {
  // We keep no value of an Unknown type: a double, a class, a name from a header that we lack.
  enum class Kind { Unknown, Integer, Pointer, Array, Struct, Union };

  bool is(Kind other) const { return kind == other; }
  bool isScalar() const { return is(Kind::Integer) || is(Kind::Pointer); }
  // An array is used through a pointer to its first element.
  bool points() const { return is(Kind::Pointer) || is(Kind::Array); }

  Kind kind = Kind::Unknown;
  long bytes = 0;  // 0 if we do not know
  int bits = 0;
  bool isSigned = false;
  const Type* element = nullptr;
  long cells = 1;
  long alignment = bytes;
  std::span<const Field> fields = {};
};

inline constexpr Type kUnknownType;
inline constexpr Type kBool{Type::Kind::Integer, 1, 1};
inline constexpr Type kChar{Type::Kind::Integer, 1, 8, true};
inline constexpr Type kInt{Type::Kind::Integer, 4, 32, true};
inline constexpr Type kUnsigned{Type::Kind::Integer, 4, 32};
inline constexpr Type kLong{Type::Kind::Integer, 8, 64, true};
inline constexpr Type kUnsignedLong{Type::Kind::Integer, 8, 64};
// An enum is unsigned in C and signed in C++, so only the values that both have are known.
inline constexpr Type kEnum{Type::Kind::Integer, 4, 31};

const Type* pointerTo(const Type* element, Arena& arena);
const Type* arrayOf(const Type* element, std::optional<long> length, Arena& arena);
Type aggregateOf(Type::Kind kind, std::vector<Field> fields, Arena& arena);

// Each file has its own copy of a header's types, so they are compared by their shape.
bool areAlike(const Type& a, const Type& b);

// The "usual arithmetic conversions" of two integer types. With kInt, they promote one.
const Type* commonType(const Type* a, const Type* b);

// These two give nothing where C leaves the result undefined. An unsigned long keeps its bits.
std::optional<long> convertInteger(long number, const Type& type);
std::optional<long> compute(std::string_view sign, long left, long right, const Type& operands);

bool isComparison(std::string_view sign);

}  // namespace interpretar::lr::c
