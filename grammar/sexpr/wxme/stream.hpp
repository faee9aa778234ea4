#pragma once

// The items of a WXME file after its first line: numbers and byte strings, between blanks and
// comments. A string is two items, its length and its bytes, and those are written in one of these
// ways:
//
//   #"bytes"                 with Racket's escapes
//   (#"bytes" #"bytes" …)    in pieces
//   (7 #"bytes" …)           the same, and a later string may be just that number (version 9)
//   (7 5⏎bytes⏎)             numbered, and with no escapes (from version 10)

#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>

namespace interpretar::wxme {

// What is wrong with a file, and on which of its own lines.
struct Damage {
  std::string problem;
  std::size_t line;
};
std::string describe(const Damage& damage);

// Each function names what it is to read, and throws Damage if something else is there.
class Stream {
 public:
  Stream(std::string_view file, std::size_t start) : file_(file), rest_(file.substr(start)) {}

  std::int64_t integer(std::string_view what);
  // Reads a number from 0 up to, but not including, `end`.
  std::size_t index(std::string_view what, std::size_t end = INT32_MAX);
  std::string string(std::string_view what);
  void skipNumbers(std::size_t count, std::string_view what);
  void skipItems(std::size_t count, std::string_view what);

  [[noreturn]] void refuse(std::string_view what) const;

 private:
  std::string bytes(std::string_view what);
  std::string group(std::string_view what);
  std::string literal(std::string_view what);
  std::string_view number(std::string_view what);
  // Skips blanks and comments first.
  bool comes(std::string_view text);
  bool take(std::string_view text);

  std::string_view file_;
  std::string_view rest_;
  std::unordered_map<std::int64_t, std::string> numbered_;
};

}  // namespace interpretar::wxme
