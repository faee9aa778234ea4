#pragma once

// Hints for what people bring with them from ML, Haskell and C.

#include <span>

#include "lr/token.hpp"
#include "support/diagnostic.hpp"

namespace interpretar::melon {

// By the text around the error. `tokens` are those up to a syntax error. True if it added one.
bool addHabitHint(Diagnostic& error, std::span<const Token> tokens = {});

}  // namespace interpretar::melon
