#pragma once

#include <vector>

#include "ast/melon.hpp"
#include "support/diagnostic.hpp"

namespace interpretar::melon {

// Warns of clauses that can never run, and of functions that miss a list or a boolean.
std::vector<Diagnostic> checkClauses(const Program& program);

}  // namespace interpretar::melon
