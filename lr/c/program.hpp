#pragma once

// The code of a learner's project, read file by file.

#include <deque>

#include "lr/c/effects.hpp"
#include "lr/c/preprocessor.hpp"
#include "lr/c/scopes.hpp"

namespace interpretar::lr::c {

// What a compiler reads in one run: a file with its headers.
class Unit {
 public:
  // It starts with what the system's headers and Bison's skeleton declare.
  Unit(Linkage& linkage, Preprocessor::ReadHeader readHeader, bool isWary);

  // With `yields`, what other files have defined stays as it is.
  void addDefinitions(const Tokens& tokens, bool yields = false);
  // With `outlast`, their variables are there for the code that is read later.
  const Node* readStatements(const Tokens& tokens, Span place, bool outlast = false);

  Preprocessor preprocessor;
  Scopes scopes;

 private:
  Linkage& linkage_;
};

class Program {
 public:
  // A wary program assumes the worst of the code that we do not have.
  explicit Program(bool isWary) : isWary(isWary) {}

  Unit& addUnit(Preprocessor::ReadHeader readHeader) {
    return units.emplace_back(linkage, std::move(readHeader), isWary);
  }

  // Each gives null if no file defines it.
  const Function* function(std::string_view name) const;
  const Variable* variable(std::string_view name) const;

  // Call these only after all code has been read.
  const Effects& effectsOf(const Node& code) const { return analysis_.of(code); }
  const Effects& contestedIn(const Node& node) const { return analysis_.contestedIn(node); }

  const bool isWary;
  Linkage linkage;
  std::deque<Unit> units;

 private:
  mutable EffectAnalysis analysis_;
};

}  // namespace interpretar::lr::c
