#pragma once

// The input of a grammar that has no scanner: names and literals between spaces.

#include "lr/project/project.hpp"
#include "lr/readers/cursor.hpp"
#include "lr/simulation/token_source.hpp"

namespace interpretar::lr {

// Finds a token by its identifier, or by its alias or literal with or without the quotes.
std::optional<int> tokenWritten(const std::string& word, const ProjectParser& parser);
// The plainest way to write each token.
std::vector<std::string> wordsOfTokens(const ProjectParser& parser);

class TokenWords final : public TokenSource {
 public:
  TokenWords(const ProjectParser& parser, const Source& input)
      : parser_(parser), input_(input.span()), in_(input.text(input_), input_.begin) {}

  void scan() override;

 private:
  const ProjectParser& parser_;
  Span input_;
  Cursor in_;
};

}  // namespace interpretar::lr
