#pragma once

#include <optional>

#include "ast/melon.hpp"
#include "support/diagnostic.hpp"

namespace interpretar::melon {

// Application binds tighter than any operator, so `f n-1 a` is `(f n) - (1 a)`. If `expr` is such
// an operation, and that caused the error, this returns what the user probably meant. The arguments
// end before `end`.
std::optional<std::string> regroupedArguments(const Expr* expr, std::uint32_t end,
                                              const Diagnostic& error);

}  // namespace interpretar::melon
