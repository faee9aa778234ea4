#pragma once

#include <span>
#include <string>
#include <vector>

#include "cli/views/grammar_report.hpp"
#include "grammar/parse_log.hpp"
#include "grammar/parsing.hpp"

namespace interpretar::cli {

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

// --emit=parse
std::string tabulateParse(const Parsing& parsing, const GrammarReport& grammar);

}  // namespace interpretar::cli
