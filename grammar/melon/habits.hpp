#pragma once

// Hints for syntax that people know from ML, Haskell and C.

#include <span>

#include "lr/steps/token.hpp"
#include "support/diagnostic.hpp"

namespace interpretar::melon {

// Looks at the text around the error. `tokens` are those up to a syntax error. Returns true if it
// added a hint.
bool addHabitHint(Diagnostic& error, std::span<const Token> tokens = {});

}  // namespace interpretar::melon
