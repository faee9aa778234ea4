#pragma once

// The input of a grammar that has no scanner: names and literals between spaces.

#include "lr/project/project.hpp"
#include "lr/readers/cursor.hpp"
#include "lr/simulation/token_source.hpp"

namespace interpretar::lr {

// Finds a token by its identifier, by its alias or literal with or without the quotes, or by a text
// that its file gives it.
std::optional<int> tokenWritten(const std::string& word, const ProjectParser& parser);
// The plainest way to write each token.
std::vector<std::string> wordsOfTokens(const ProjectParser& parser);

class TokenWords final : public TokenSource {
 public:
  TokenWords(const ProjectParser& parser, const Source& input);

  void scan() override;

 private:
  void scanEnd();
  void skipBookToken();

  const ProjectParser& parser_;
  Span input_;
  Cursor in_;
  std::size_t longestText_ = 0;
  bool readsCharacters_ = true;
};

}  // namespace interpretar::lr
