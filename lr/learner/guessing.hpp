#pragma once

// The likeliest outcome of an action that we cannot follow to one end.

#include "lr/learner/actions.hpp"

namespace interpretar::lr {

// The likelier, the less. A scanner is taken to find no fault with its input.
int rankOfScannerPath(const c::Path& path, const ParserSide& parser, bool atEnd);
// A parser's action is taken to let the parse go on.
int rankOfParserPath(const c::Path& path);

// For an action that returns something unknown: by the tokens that it names, or else by the text.
std::optional<int> guessToken(std::span<const int> mentioned, std::string_view text,
                              const ParserSide& parser);

}  // namespace interpretar::lr
