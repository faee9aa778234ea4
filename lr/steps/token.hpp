#pragma once

#include <string_view>

#include "support/span.hpp"

namespace interpretar {

// Kinds of token that every grammar has, by Bison's names for them.
constexpr std::string_view kEndToken = "end of file";
constexpr std::string_view kInvalidToken = "invalid token";
// The first token of what is typed at the REPL, where some grammars accept more.
constexpr std::string_view kPromptToken = "PROMPT";

struct Token {
  const char* kind;  // the grammar's name for it
  Span span;
};

// The end and the prompt stand for no text.
inline bool isWritten(const Token& token) {
  return token.kind != kEndToken && token.kind != kPromptToken;
}

}  // namespace interpretar
