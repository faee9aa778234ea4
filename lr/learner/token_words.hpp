#pragma once

// The input of a grammar that has no scanner: names and literals between spaces.

#include "lr/cursor.hpp"
#include "lr/learner/project.hpp"
#include "lr/learner/token_source.hpp"

namespace interpretar::lr {

// By its identifier, or its alias or literal with or without the quotes.
std::optional<int> tokenWritten(const std::string& word, const ParserSide& parser);
// The plainest way to write each token.
std::vector<std::string> wordsOfTokens(const ParserSide& parser);

class TokenWords final : public TokenSource {
 public:
  TokenWords(const ParserSide& parser, const Source& input)
      : parser_(parser), input_(input.span()), in_(input.text(input_), input_.begin) {}

  void scan() override;

 private:
  const ParserSide& parser_;
  Span input_;
  Cursor in_;
};

}  // namespace interpretar::lr
