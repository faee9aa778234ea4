#pragma once

#include <string>

#include "typecheck/pl/type.hpp"

namespace interpretar::pl::types {

// As a student would write it, cut short if it is long. Without `keepsLiterals`, 5 is shown as
// Natural and "a" as String.
std::string toText(const Type* type, bool keepsLiterals = true);

}  // namespace interpretar::pl::types
