#pragma once

// What must be known of a top-level form before it is parsed.

#include <optional>
#include <unordered_set>
#include <vector>

#include "ast/fr.hpp"
#include "grammar/sexpr/form.hpp"

namespace interpretar::fr {

using sexpr::Lexemes;

// For each lexeme, whether it is code: not quoted, nor inside a `require` or a `provide`.
std::vector<bool> findCode(Lexemes form);

// Whether the form defines a struct, a function or a macro, as a student's own interpreter does.
bool isInterpreter(Lexemes form);

// Whether the whole file, which this reads to its end, has a definition of `fri`.
bool definesFri(Source& source);

// If only one edition has the word.
std::optional<Edition> editionWith(Symbol word);

// The first word that exists in only one edition decides the edition for the rest of the file.
class EditionFinder {
 public:
  explicit EditionFinder(std::optional<Edition> chosen) : decided_(chosen) {}

  // The forms must come in their order.
  Edition editionOf(Lexemes form);

 private:
  void noteDefinition(Lexemes form);

  std::optional<Edition> decided_;
  // The edition of the student's own structs. It is used until a word decides.
  std::optional<Edition> ofStructs_;
  std::unordered_set<Symbol> defined_;
};

}  // namespace interpretar::fr
