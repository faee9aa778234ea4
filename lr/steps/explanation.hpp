#pragma once

// What the views show of one parse, by one of our parsers or by a learner's.

#include <string>
#include <vector>

#include "lr/steps/parse_log.hpp"
#include "lr/tables/grammar.hpp"
#include "support/span.hpp"

namespace interpretar::lr {

struct ShownToken {
  int symbol = kInvalid;
  Span span;
  std::string kind;
  std::string rule = {};  // the scanner's rule that won, if that is known
  std::string why = {};
  bool isWritten = true;
};

struct ParseRecord {
  std::vector<ShownToken> tokens;  // each step's lookahead is among them
  std::vector<ParseStep> steps;
  bool wasCut = false;
};

// A step of the parser in words, and what it does to the stack.
struct ExplainedStep {
  ParseStep step;
  std::string action;
  std::string reason = {};  // empty unless there was a conflict, resolved or not
  std::size_t popped = 0;
  std::string pushed = {};  // may be empty
};

std::vector<ExplainedStep> explainParse(const ParseRecord& parse, const Grammar& grammar);

}  // namespace interpretar::lr
