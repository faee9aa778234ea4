#pragma once

#include <span>
#include <string>
#include <vector>

#include "lr/grammar_report.hpp"
#include "lr/parse_log.hpp"
#include "lr/token.hpp"

namespace interpretar {

// A step of the parser in words, and what it does to the stack.
struct ExplainedStep {
  ParseStep step;
  std::string lookahead;
  std::string action;
  std::string reason = {};  // empty unless precedence decided
  std::size_t popped = 0;
  std::string pushed = {};  // may be empty
};

std::vector<ExplainedStep> explainParse(std::span<const ParseStep> steps,
                                        std::span<const Token> tokens,
                                        const GrammarReport& grammar);

}  // namespace interpretar
