#pragma once

#include <span>
#include <string>

#include "ast/melon.hpp"

namespace interpretar {
class Trace;
}

namespace interpretar::melon {

// Returns the principal type of a program that follows some definitions, or throws its first error.
// MeLón runs without types, so a definition may have none. That is an error only where it is used.
std::string inferType(const Program& program, std::span<const Program* const> definitions = {},
                      Trace* trace = nullptr);

}  // namespace interpretar::melon
