#pragma once

#include "ast/melon.hpp"
#include "support/diagnostic.hpp"

namespace interpretar::melon {

// Adds a hint if the error comes from one of MeLón's common traps.
void addHints(Diagnostic& error, const Program& program);

}  // namespace interpretar::melon
