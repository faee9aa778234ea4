#pragma once

// The notations that we read ourselves. Nothing in a file is ever run.

#include <functional>

#include "lr/readers/grammar_file.hpp"
#include "lr/tables/grammar.hpp"
#include "support/source.hpp"

namespace interpretar::lr {

// Thrown for a file that cannot be used.
struct BadFile {
  enum class Kind { Malformed, Refused, NotFollowed };  // it is its tool that refuses it
  Kind kind;
  Span span;
  std::string why;
  std::optional<std::string> hint = {};

  Diagnostic describe(const std::string& file, Notation notation) const;
};

// By its contents. Its name counts only where those fit two notations.
Notation notationOf(const Source& source);

// Finds a file by its path from the grammar's folder. Null if there is none.
using FindFile = std::function<const Source*(const std::string& path)>;

// Each fills in a file that has its notation already. In OCaml's, Notation::Unknown lets the text
// choose between ocamlyacc and Menhir.
void readBookFile(const Source& source, GrammarFile& file);
void readPlyFile(const Source& source, const FindFile& findFile, GrammarFile& file);
void readOcamlFile(const Source& source, GrammarFile& file);
void readHappyFile(const Source& source, GrammarFile& file);

// The file's symbols, rules and precedence, with no table yet. It may add warnings to the file.
// `start` may be empty, for the file's own.
Grammar grammarOf(GrammarFile& file, const std::string& start, Span wholeFile);

// Refuses a table that its tool would not finish, and warns of what that tool would warn of.
void checkTable(const Grammar& grammar, std::span<const Span> places, GrammarFile& file);

// The symbol that --start names. A name in the books' <brackets> may be given without them.
std::string startSymbolIn(const GrammarFile& file, const std::string& name, Span wholeFile);

// For a name that is none of these.
std::optional<std::string> nearestOf(const std::string& name,
                                     const std::vector<std::string>& known);

}  // namespace interpretar::lr
