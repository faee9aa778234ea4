#pragma once

// The names of types that pl itself has.

#include <unordered_map>

#include "typecheck/pl/type.hpp"

namespace interpretar::pl::types {

using TypeNames = std::unordered_map<std::string_view, const Type*>;

// The names that take no arguments.
TypeNames plainTypeNames(Types& types);
// The names that only the table of built-ins may use, such as Nonnegative.
TypeNames builtInsTypeNames(Types& types);

// A type constructor, with the shape to show if it is misused.
struct Constructor {
  std::string_view name;
  std::string_view shape;
  std::size_t least;
  std::size_t most;
  const Type* (*make)(Types&, TypeList);
};

std::span<const Constructor> constructors();
// Null if there is none.
const Constructor* constructorNamed(std::string_view name);

}  // namespace interpretar::pl::types
