#pragma once

// Trees as source text, for the trace. An operator inside another gets brackets. So the text shows
// how the parser grouped them, and it parses to the same tree under any precedence.

#include <string>

#include "ast/melon.hpp"

namespace interpretar::melon {

// An argument is in brackets, unless it is one word or a list.
std::string asArgument(const Expr* expr);
std::string asArgument(const Pattern* pattern);
// "(p1, e1), (p2, e2)"
std::string asPairs(std::span<const Clause> clauses);

}  // namespace interpretar::melon
