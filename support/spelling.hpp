#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "support/symbol.hpp"

namespace interpretar {

// If the text holds a character that word processors put in place of ASCII, this says what to type
// instead.
std::optional<std::string> lookAlikeHint(std::string_view text);

// A hint for a name that is not bound: a look-alike inside it, or the nearest of `known`.
std::optional<std::string> spellingHint(Symbol unknown, std::span<const Symbol> known);

}  // namespace interpretar
