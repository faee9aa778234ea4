#pragma once

// A learner's grammar and scanner: the tools' tables, joined with the files' own text.

#include <optional>

#include "lr/project/tools.hpp"
#include "lr/readers/grammar_file.hpp"
#include "lr/tables/flex_automaton.hpp"
#include "lr/tables/grammar.hpp"

namespace interpretar::lr {

struct ProjectParser {
  ProjectParser(const Source& text, GrammarFile written, Grammar tables);

  // By its identifier, its alias or its literal.
  std::optional<int> symbolNamed(const std::string& name) const;
  // What the parser makes of a number that the scanner returns.
  int tokenWithCode(long code) const;
  // The identifier, where a token has one.
  const std::string& identifierOf(int token) const { return identifiers_[token]; }
  // As a grammar's file would write it.
  const std::string& spellingOf(int symbol) const;
  // Null for a rule that does not stand in the file as it is.
  const GrammarFile::Alternative* alternativeOf(int rule) const;
  std::optional<Span> riskOf(int rule) const;
  // The line that gives this token its precedence, or null.
  const GrammarFile::Declaration* precedenceOf(int token) const;
  bool correctsLookahead() const { return file.setting("parse.lac") == "full"; }

  const Source& source;
  GrammarFile file;
  Grammar grammar;
  std::vector<Span> places;  // by rule
  // A grammar in the books' notation has no parser of its own, unless a table was asked for.
  bool takesEverySentence = false;

 private:
  void placeRules();

  std::map<std::string, int> symbols_;
  std::map<long, int> tokens_;
  std::vector<std::string> identifiers_;
  std::map<int, std::size_t> alternatives_;  // by rule
};

struct ProjectScanner {
  const Source& source;
  FlexFile file;
  FlexAutomaton automaton;
};

// The parser or the scanner is missing if its tool gave no tables. There is then an error.
struct Project {
  // Either file may be null.
  Project(const Source* grammarText, const Source* scannerText, const ToolOptions& options);

  // Whether an input's single bytes stay so for the scanner. If neither file has any, it gets
  // UTF-8.
  bool scansSingleBytes() const;

  std::optional<ProjectParser> parser;
  std::optional<ProjectScanner> scanner;
  std::vector<Diagnostic> warnings;
  std::vector<Diagnostic> errors;

 private:
  void runBisonAndFlex(const Source* grammarText, const Source* scannerText, ToolOptions options);
  void readParser(const Source& text, GrammarFile file, ToolReports& reports,
                  const ToolOptions& options);
  void readOtherNotation(const Source& text, GrammarFile& file, const ToolOptions& options);
  void readScanner(const Source& text, const std::string& code);
};

// The same rules under another method, with no look at the scanner. Nothing if that is too large.
std::optional<Grammar> tableBy(Method method, const ProjectParser& parser, ToolOptions options);

}  // namespace interpretar::lr
