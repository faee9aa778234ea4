#pragma once

#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "grammar/input.hpp"
#include "lr/steps/token.hpp"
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

  // Called before each token. It checks the limits, and sets the place that a limit would report.
  void reach(Span span) const {
    if (!input.source().isScratch()) currentPlace = span;
    checkStack();
  }

  // The end of a program lies just after its last token, not after trailing blanks and comments.
  Span endOfProgram() const {
    const auto end = tokens.empty() ? input.token().end : tokens.back().span.end;
    return {end, end};
  }
};

// The kinds of token that the parser expected in place of the last of Parsing::tokens.
using Expected = std::vector<std::string_view>;

}  // namespace interpretar
