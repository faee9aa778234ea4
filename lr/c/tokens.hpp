#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "support/span.hpp"

namespace interpretar::lr::c {

struct Token {
  enum class Kind { Word, Number, Text, Sign, Other };

  bool is(std::string_view spelling) const { return text == spelling; }
  bool isWord() const { return kind == Kind::Word; }

  Kind kind = Kind::Other;
  std::string_view text = {};
  Span span = {};
  long number = 0;  // also of a character literal
  bool startsLine = false;
  bool followsSpace = false;
};
using Tokens = std::vector<Token>;

// This never fails. Bison's $1 and @$ count as words.
Tokens tokenise(std::string_view text, std::uint32_t base);

// A char is signed, as on x86.
inline long asSignedChar(long byte) { return ((byte & 0xFF) ^ 0x80) - 0x80; }

// The bytes of a string or character literal.
std::string contentsOf(std::string_view literal);

}  // namespace interpretar::lr::c
