#pragma once

// What an editor needs to know of a text's tokens. No parser runs, so the text may have errors.

#include <span>
#include <vector>

#include "grammar/syntax_error.hpp"

namespace interpretar {

struct ClassifiedToken {
  enum class Class { Keyword, Name, Literal, Punctuation, Comment, Invalid };
  Class tokenClass;
  Span span;
  int nesting = 0;  // 1 if it opens something, and -1 if it closes something
};

// By the grammar's name for the token.
ClassifiedToken classify(const Token& token, std::span<const Brackets> brackets);

// For a scanner that returns a Bison parser's tokens.
template <class Scan>
std::vector<ClassifiedToken> classifyAll(Parsing& parsing, Scan scan,
                                         std::span<const Brackets> brackets) {
  std::vector<ClassifiedToken> tokens;
  while (true) {
    const auto symbol = scan(parsing);
    if (symbol.name() == kEndToken) return tokens;
    parsing.reach(symbol.location);
    tokens.push_back(classify({symbol.name(), symbol.location}, brackets));
  }
}

// A scanner skips only blanks and comments. This adds the comments.
std::vector<ClassifiedToken> withComments(std::span<const ClassifiedToken> tokens,
                                          const Source& source);

}  // namespace interpretar
