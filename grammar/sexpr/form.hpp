#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "grammar/sexpr/lexeme.hpp"
#include "grammar/sexpr/unclosed.hpp"

namespace interpretar::sexpr {

// The lexemes of top-level forms, with brackets matched and #; comments dropped. Gathering a form
// before it is parsed is what lets reading resume after a malformed one.
struct Forms {
  // Adds the next form. False if there is none.
  bool readNext(Parsing& parsing);

  // If this returns true for its name, the forms inside a (module+ name …) count as top-level ones.
  std::function<bool(Symbol)> entersSubmodule;
  KeywordOwners keywordOwners;

  std::vector<Lexeme> lexemes;
  std::vector<Lexeme> langLines;
  bool followsPrompt = false;            // the parser is to get a PROMPT token first
  std::optional<Diagnostic> fatalError;  // it is reported in place of the parser's
};

using Lexemes = std::span<const Lexeme>;

// The index after the datum that starts there.
std::size_t endOfDatum(Lexemes lexemes, std::size_t start);

// Whether the lexeme there is a symbol, and the first element of a form.
bool isHead(Lexemes lexemes, std::size_t index);
// That symbol's text; empty if there is none.
std::string_view headAt(Lexemes lexemes, std::size_t index);

// A bracketed form that some lexeme is inside.
struct Enclosing {
  const Lexeme* opener;
  Symbol head;        // its first element, if that is a symbol
  std::size_t index;  // of the element that the lexeme is or is in, from 0
};

// From the outermost form inward.
std::vector<Enclosing> formsAround(const Forms& forms, std::size_t index);

// Turns a parser's error into one that names the form and shows how it is written.
void blameForm(Diagnostic& error, const Enclosing& form, std::string_view name,
               std::string_view shape);

}  // namespace interpretar::sexpr
