#pragma once

#include <optional>
#include <string_view>

#include "ast/sexpr/datum.hpp"
#include "grammar/parsing.hpp"

namespace interpretar::sexpr {

// A token of Racket's lexical syntax, before a language gives it a kind of its own.
struct Lexeme {
  enum class Kind {
    Open,
    OpenVector,
    Close,
    QuoteMark,
    BoxMark,
    Dot,
    Atom,
    DatumComment,
    Lang,
    Invalid,
    Unclosed,  // a string, a comment or a |…|, and with it all the rest of the input
    Foreign,   // the start of a file in another format
    End,
  };

  Kind kind;
  Span span;
  const Datum* atom = nullptr;
  const char* problem = nullptr;  // of the three bad kinds

  // The name, if this is a symbol; otherwise the empty one.
  Symbol symbol() const {
    const auto* name = atom != nullptr ? std::get_if<Symbol>(&atom->form) : nullptr;
    return name != nullptr ? *name : Symbol();
  }
  bool isSymbol() const { return atom != nullptr && std::holds_alternative<Symbol>(atom->form); }
  bool isNumber() const { return atom != nullptr && std::holds_alternative<Number>(atom->form); }
};

Lexeme scan(Parsing& parsing);

// The scanner's text, and Flex's tables for it.
std::string_view scannerFile();
std::string_view scannerReport();

// The scanner's actions, on the text that it has just matched.
Lexeme readWord(Parsing& parsing);
Lexeme readString(Parsing& parsing);
Lexeme readCharacter(Parsing& parsing);

// Takes what follows a backslash in a string off the start of some text; nothing if it is no
// escape.
std::optional<char32_t> takeEscape(std::string_view& text);

}  // namespace interpretar::sexpr
