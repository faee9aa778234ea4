#pragma once

#include <optional>

#include "ast/melon.hpp"
#include "support/diagnostic.hpp"

namespace interpretar::melon {

// Application binds tighter than any operator, so `f n-1 a` is `(f n) - (1 a)`. If `expr` is such
// an operation and the error comes of that, this says what was meant. The arguments end before
// `end`.
std::optional<std::string> regroupedArguments(const Expr* expr, std::uint32_t end,
                                              const Diagnostic& error);

}  // namespace interpretar::melon
