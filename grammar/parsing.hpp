#pragma once

#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "grammar/input.hpp"
#include "lr/token.hpp"
#include "support/arena.hpp"
#include "support/diagnostic.hpp"
#include "support/stack_guard.hpp"

namespace interpretar {

class ParseLog;

// The reading of one program.
struct Parsing {
  Input& input;
  Arena& arena;
  bool atPrompt = false;
  ParseLog* log = nullptr;
  std::vector<Token> tokens = {};  // as handed to the parser so far

  // Before each token: polls the limits, and gives them a place.
  void reach(Span span) const {
    if (!input.source().isScratch()) currentPlace = span;
    checkStack();
  }

  // The end of a program lies just behind its last token, not behind trailing blanks and comments.
  Span endOfProgram() const {
    const auto end = tokens.empty() ? input.token().end : tokens.back().span.end;
    return {end, end};
  }
};

// Where the parser stopped: at the last of Parsing::tokens, wanting one of these kinds.
using Expected = std::vector<std::string_view>;

}  // namespace interpretar
