#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "support/span.hpp"

namespace interpretar::lr::c {

struct Token {
  // Other is a literal whose value we do not keep, such as 1.5.
  enum class Kind { Word, Number, Character, Text, Sign, Other };

  bool is(std::string_view spelling) const { return text == spelling; }
  bool isWord() const { return kind == Kind::Word; }

  Kind kind = Kind::Other;
  std::string_view text = {};
  Span span = {};
  bool startsLine = false;
  bool followsSpace = false;
  bool isFinal = false;  // a macro's name inside its own expansion, which never expands again
};
using Tokens = std::vector<Token>;

// This never fails. Bison's $1 and @$ count as words.
Tokens tokenise(std::string_view text, std::uint32_t base);

using Words = std::initializer_list<std::string_view>;
inline bool isOneOf(std::string_view word, Words words) {
  return std::ranges::find(words, word) != words.end();
}

// The bytes of a string or character literal.
std::string contentsOf(std::string_view literal);

}  // namespace interpretar::lr::c
