#pragma once

// The code of a learner's two files, and what each piece of it could do.

#include <set>
#include <unordered_map>

#include "lr/c/preprocessor.hpp"
#include "lr/c/syntax.hpp"

namespace interpretar::lr::c {

using Names = std::set<std::string_view>;

// What a piece of code may do, including all the functions that it may call.
struct Effects {
  Names mentioned;
  Names assigned;      // variables that it may change
  bool jumps = false;  // out of itself, by return, break or continue
};

class Program {
 public:
  explicit Program(Preprocessor::ReadHeader readHeader)
      : preprocessor_(arena_, std::move(readHeader)) {}

  // Where we cannot know what a file's variables hold, they are left out.
  void addDefinitions(Span code, bool withVariables);
  // The macro `prefix`, if it is defined, is put first.
  const Node* readStatements(std::span<const Span> pieces, std::string_view prefix = {});

  // For a file of which only some functions are wanted.
  void readAside(Span code, Definitions& aside) {
    parseDefinitions(preprocessor_.process(code), aside, arena_);
  }
  void addFunction(const Node& function) { definitions_.functions[function.text] = &function; }
  // The functions whose result the code returns, and that are not defined.
  Names missingResultsOf(const Node& code) const;

  const Definitions& definitions() const { return definitions_; }
  bool hasMacro(std::string_view name) const { return preprocessor_.isDefined(name); }
  const Node* function(std::string_view name) const;

  // Call this only after all definitions have been added.
  const Effects& effectsOf(const Node& code) const;

 private:
  void analysis(const Node* node, Effects& effects, bool isTarget, int loops) const;

  Arena arena_;
  Preprocessor preprocessor_;
  Definitions definitions_;
  mutable std::unordered_map<const Node*, Effects> effects_;
};

}  // namespace interpretar::lr::c
