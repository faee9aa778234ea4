#pragma once

// What the views show of one parse, by one of our parsers or by a learner's.

#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "lr/steps/forest.hpp"
#include "lr/steps/parse_step.hpp"
#include "lr/tables/grammar.hpp"
#include "support/message.hpp"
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

// The tokens from `first` to `end` - 1. `spans` must not be empty.
Span spanOfTokens(std::span<const Span> spans, std::size_t first, std::size_t end);

struct ParseRecord {
  // If no step reports an error, the parse is made to stop with this one.
  void blame(Message error);
  // As spanOfTokens(), but a place after the last token lies at that one's end.
  Span spanOf(std::size_t first, std::size_t end) const;
  // Nothing if the scanner never gave that token.
  std::optional<int> lookaheadOf(const ParseStep& step) const;

  std::vector<ShownToken> tokens = {};  // the first ones, explained
  std::vector<int> symbols = {};        // of all the tokens that a step needs
  std::vector<Span> spans = {};
  std::vector<ParseStep> steps = {};
  bool wasCut = false;
  std::optional<Forest> forest = {};
  std::map<int, Message> errors = {};  // by ParseStep::error
};

// For a step whose stack is not known.
constexpr int kUnknownStack = -1;

// A step of the parser in words, and what it does to the stack.
struct ExplainedStep {
  std::string action;
  std::string reason = {};  // empty unless there was a conflict, resolved or not
  std::size_t popped = 0;
  std::string pushed = {};  // may be empty
};

ExplainedStep explainStep(const ParseStep& step, const ParseRecord& parse, const Grammar& grammar);

}  // namespace interpretar::lr
