#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "grammar/parsing.hpp"

namespace interpretar {

// When every one of `kinds` could come next, a message says `phrase` in place of them all.
struct TokenGroup {
  std::string_view phrase;
  std::vector<std::string_view> kinds;
};

// Names the token that was found and what could have stood there. Earlier groups go first.
Diagnostic unexpectedToken(const Parsing& parsing, Expected expected,
                           std::span<const TokenGroup> groups);

struct Brackets {
  std::string_view opener;
  std::string_view closer;
};

// If the token found ends something (it is a closer, one of `enders` or the end), adds a note at
// the innermost opener that is still open.
void pointAtOpener(Diagnostic& error, const Parsing& parsing, std::span<const Brackets> brackets,
                   const std::vector<std::string_view>& enders);

// Whether the scanner, and not only the parser, refuses the program that gave this error.
bool hasBadToken(const Parsing& parsing, const Diagnostic& error);

// The token that the parser stopped at.
std::string describeToken(const Parsing& parsing);

// Source text as messages quote it.
std::string quoted(std::string_view text);

}  // namespace interpretar
