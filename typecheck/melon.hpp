#pragma once

#include <span>
#include <string>

#include "ast/melon.hpp"

namespace interpretar {
class Trace;
}

namespace interpretar::melon {

// The principal type of a program that follows some definitions, or its first error. MeLón runs
// without types, so a definition may have none; that is an error only where it is used.
std::string inferType(const Program& program, std::span<const Program* const> definitions = {},
                      Trace* trace = nullptr);

}  // namespace interpretar::melon
