#pragma once

// Which classes of number an operation can give, or a comparison can hold of.

#include <optional>
#include <string_view>

#include "typecheck/pl/type.hpp"

namespace interpretar::pl::types {

// A complex number is in all classes.
Atoms classOfNumeral(std::string_view text);

// Nothing if the built-in of that name is no such operation.
std::optional<Atoms> classesOfResult(std::string_view operation, Atoms operand);
std::optional<Atoms> classesOfResult(std::string_view operation, Atoms left, Atoms right);

// The classes on each side for which `<`, `=` or their like can have that outcome.
std::pair<Atoms, Atoms> classesCompared(std::string_view comparison, Atoms left, Atoms right,
                                        bool outcome);

}  // namespace interpretar::pl::types
