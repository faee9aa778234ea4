#pragma once

#include <deque>
#include <string_view>

#include "ast/fr.hpp"
#include "grammar/fr/builder.hpp"
#include "grammar/fr/prescan.hpp"
#include "grammar/parsing.hpp"

namespace interpretar::fr {

// With `isSkipped`, the form is part of the student's own interpreter.
const Expr* parseForm(Parsing& parsing, sexpr::Forms& forms, Edition edition,
                      MacroFunctions& macros, bool isSkipped = false);

class Reader {
 public:
  explicit Reader(std::optional<Edition> edition) : finder_(edition) {}

  // The next top-level form, with its macros expanded. The form is null at the end of the input.
  // As in Racket, the forms of a `module+` come after all the others.
  Program read(Parsing& parsing);

 private:
  std::optional<sexpr::Forms> nextForm(Parsing& parsing);
  bool belongsToInterpreter(Parsing& parsing, Lexemes form, Edition edition);

  EditionFinder finder_;
  MacroFunctions macros_;
  std::deque<sexpr::Forms> postponed_;
  bool hasLangLine_ = false;
  std::optional<bool> definesFri_;
};

// The grammar's text and Bison's XML report on it.
std::string_view grammarFile();
std::string_view grammarReport();

}  // namespace interpretar::fr
