#pragma once

// Racket's data as they are written.

#include <array>
#include <span>
#include <string_view>
#include <utility>
#include <variant>

#include "support/symbol.hpp"

namespace interpretar::sexpr {

struct Datum;
using Data = std::span<const Datum* const>;

struct Number {
  std::string_view text;
};
struct String {
  std::string_view text;  // with its escapes replaced
};
struct Character {
  char32_t code;
};
struct Boolean {
  bool value;
};
struct List {
  Data items;
  const Datum* tail = nullptr;  // what follows a dot; never a list
};
struct Vector {
  Data items;
};
struct Box {
  const Datum* contents;
};

struct Datum {
  Span span;
  std::variant<Number, String, Character, Boolean, Symbol, List, Vector, Box> form;
  Span inTemplate = {};  // if a macro has built it; `span` is then that of the macro's use
};

// The symbol's text; empty for another datum.
inline std::string_view wordOf(const Datum* datum) {
  const auto* symbol = std::get_if<Symbol>(&datum->form);
  return symbol != nullptr ? symbol->text() : "";
}

// The reader and the printer share these tables. Of two names for a character, the first is
// printed.
constexpr auto kCharacterNames = std::to_array<std::pair<std::string_view, char32_t>>({
    {"nul", 0},
    {"null", 0},
    {"backspace", 8},
    {"tab", 9},
    {"newline", 10},
    {"linefeed", 10},
    {"vtab", 11},
    {"page", 12},
    {"return", 13},
    {"space", 32},
    {"rubout", 127},
});
constexpr std::string_view kEscapeLetters = "abtnvfre\"\\";
constexpr std::string_view kEscapedCharacters = "\a\b\t\n\v\f\r\x1B\"\\";
constexpr auto kQuoteMarks = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"'", "quote"},
    {"`", "quasiquote"},
    {",", "unquote"},
    {",@", "unquote-splicing"},
});

}  // namespace interpretar::sexpr
