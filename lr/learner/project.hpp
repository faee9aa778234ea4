#pragma once

// A learner's grammar and scanner: the tools' tables, joined with the files' own text.

#include <optional>

#include "lr/flex_automaton.hpp"
#include "lr/grammar.hpp"
#include "lr/learner/bison_file.hpp"
#include "lr/learner/tools.hpp"

namespace interpretar::lr {

struct ParserSide {
  ParserSide(const Source& text, Grammar tables);

  // By its identifier, its alias or its literal.
  std::optional<int> symbolNamed(const std::string& name) const;
  // What the parser makes of a number that the scanner returns.
  int tokenWithCode(long code) const;
  // The identifier, where a token has one.
  const std::string& identifierOf(int token) const { return identifiers_[token]; }
  bool correctsLookahead() const { return file.setting("parse.lac") == "full"; }

  const Source& source;
  BisonFile file;
  Grammar grammar;
  std::vector<Span> places;                  // by rule
  std::vector<std::optional<Span>> actions;  // by rule

 private:
  void placeRules();

  std::map<std::string, int> symbols_;
  std::map<long, int> tokens_;
  std::vector<std::string> identifiers_;
};

struct ScannerSide {
  const Source& source;
  FlexFile file;
  FlexAutomaton automaton;
};

// A side is missing if its tool gave no tables. Then there is an error.
struct Project {
  Project(const Source& grammarText, const Source* scannerText, const ToolOptions& options);

  std::optional<ParserSide> parser;
  std::optional<ScannerSide> scanner;
  std::vector<Diagnostic> warnings;
  std::vector<Diagnostic> errors;
};

}  // namespace interpretar::lr
