#pragma once

#include <algorithm>
#include <cctype>
#include <string_view>

#include "support/span.hpp"

namespace interpretar::lr {

inline bool isDigit(char letter) { return letter >= '0' && letter <= '9'; }
inline bool isBlank(char letter) { return letter == ' ' || letter == '\t'; }
inline bool isSpace(char letter) { return letter == ' ' || (letter >= '\t' && letter <= '\r'); }
inline bool isWordPart(char letter) {
  return std::isalnum(static_cast<unsigned char>(letter)) != 0 || letter == '_';
}

// A place in the text of a .y, a .l or a C file. It never moves beyond the end.
class Cursor {
 public:
  // The text lies at `base` in the space of spans.
  Cursor(std::string_view text, std::uint32_t base) : text_(text), base_(base) {}

  bool atEnd() const { return at_ == text_.size(); }
  char peek(std::size_t ahead = 0) const {
    return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0';
  }
  std::string_view rest() const { return text_.substr(at_); }
  bool sees(std::string_view start) const { return rest().starts_with(start); }
  std::uint32_t offset() const { return static_cast<std::uint32_t>(base_ + at_); }
  Span spanFrom(std::uint32_t begin) const { return {begin, offset()}; }
  std::string_view textFrom(std::uint32_t begin) const {
    return text_.substr(begin - base_, offset() - begin);
  }

  void advance(std::size_t count = 1) { at_ += std::min(count, text_.size() - at_); }

  bool take(std::string_view start) {
    if (!sees(start)) return false;
    advance(start.size());
    return true;
  }

  template <class Test>
  std::string_view takeWhile(Test test) {
    const std::uint32_t begin = offset();
    while (!atEnd() && test(peek())) advance();
    return textFrom(begin);
  }

  void skipTo(std::string_view mark) { advance(rest().find(mark)); }
  void skipPast(std::string_view mark) {
    skipTo(mark);
    advance(mark.size());
  }

  // Starts at the opening quote. A literal that is never closed ends with its line.
  void skipQuoted() {
    const char quote = peek();
    advance();
    while (!atEnd() && peek() != quote && peek() != '\n') advance(peek() == '\\' ? 2 : 1);
    if (peek() == quote) advance();
  }

  bool takeBlockComment() {
    if (!take("/*")) return false;
    skipPast("*/");
    return true;
  }

  bool takeComment() {
    if (!sees("//")) return takeBlockComment();
    while (!atEnd() && peek() != '\n') advance(sees("\\\n") ? 2 : 1);
    return true;
  }

  // Skips one character of C, or a whole literal or block comment. Returns the change in the depth
  // of braces.
  int skipCodePiece() {
    const char letter = peek();
    if (letter == '"' || letter == '\'') {
      skipQuoted();
    } else if (!takeBlockComment()) {
      advance();
    }
    return letter == '{' ? 1 : letter == '}' ? -1 : 0;
  }

 private:
  std::string_view text_;
  std::uint32_t base_;
  std::size_t at_ = 0;
};

}  // namespace interpretar::lr
