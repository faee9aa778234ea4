#pragma once

#include <vector>

#include "grammar/pl/expander/expansion.hpp"

namespace interpretar::pl {

// A file of tests for other people's programs, with its own macros expanded at top level.
struct Suite {
  struct Helper {
    const Datum* form;
    bool isDefinition;  // or else a statement, which runs before each later test
  };
  struct Case {
    const Datum* test;
    std::size_t helpersBefore;
  };
  std::vector<Helper> helpers;
  std::vector<Case> cases;
  TopLevelNames names;
};

// What one test sees of the built-ins that a submission has redefined.
struct RedefinedBuiltIns {
  std::vector<Symbol> withdrawn;    // these mean what they do in pl
  std::vector<Symbol> leftOfArrow;  // except that these are the submission's there
};

// Turns top-level data into modules. It keeps what they define, and a later one may define it
// again.
class Expander {
 public:
  Expander(Dialect dialect, macros::NumberEquality areSameNumber)
      : dialect_(dialect), areSameNumber_(areSameNumber) {}

  // What the dialect defines before any program, all of it placed at `languageLine`.
  const Module* expandPrelude(Span languageLine, Arena& arena);
  const Module* expand(Data forms, bool atPrompt, Arena& arena, UseLog* log = nullptr);
  // The definitions of these built-ins' names will be stored apart, so that a test can have either.
  void keepApart(std::vector<Symbol> builtIns) { apart_ = std::move(builtIns); }

  Suite takeApart(Data forms, Arena& arena) const;
  // Call this after expanding a submission. The tests will see its definitions, except those that
  // hide a special form.
  void admit(const Suite& suite, Arena& arena);
  // Returns one test, preceded by the statements before it and by the definitions that they use.
  // Those definitions hide the submission's without changing them, and are not kept.
  const Module* expandCase(const Suite& suite, const Suite::Case& it,
                           const RedefinedBuiltIns& redefined, Arena& arena, UseLog& log) const;

 private:
  Dialect dialect_;
  macros::NumberEquality areSameNumber_;
  TopLevelNames names_;
  std::vector<Symbol> apart_;
};

std::vector<Symbol> specialFormNames(Dialect dialect);

}  // namespace interpretar::pl
