#pragma once

// Chooses the most likely outcome of an action whose result we cannot determine.

#include "lr/project/actions.hpp"

namespace interpretar::lr {

// What a guess says of its cause.
constexpr const char* kUnknownCondition = "it depends on this, which we cannot know";
constexpr const char* kUnseenCall = "we do not have this function, and assume that it just returns";

// A lower rank is more likely. We assume that the scanner finds no error in its input.
int rankOfScannerPath(const c::Path& path, const ProjectParser& parser, bool atEnd);
// We assume that a parser's action lets the parse continue.
int rankOfParserPath(const c::Path& path);

// For an action that returns an unknown value. It guesses from the tokens that the action names, or
// else from the text.
std::optional<int> guessToken(std::span<const int> mentioned, std::string_view text,
                              const ProjectParser& parser);

}  // namespace interpretar::lr
