#pragma once

// The conflicts that no declaration resolves, grouped and explained.

#include <optional>
#include <string>
#include <vector>

#include "lr/conflicts/contrast.hpp"

namespace interpretar::lr {

// By token, one or more ways to write it in an input.
using TokenSpellings = std::vector<std::vector<std::string>>;

struct Conflict {
  int state;
  int token;
  std::array<Action, 2> sides;  // Bison takes the first
  std::array<Item, 2> items;

  bool isShiftReduce() const { return sides[0].kind == Action::Kind::Shift; }
  bool operator==(const Conflict& other) const {
    return state == other.state && token == other.token && sides == other.sides;
  }
};

// As Bison counts them: three choices on one token are two conflicts.
std::vector<Conflict> conflictsOf(const Grammar& grammar);

// An input that needs one side of a conflict.
struct Counterexample {
  std::string input;  // with a dot before the conflict's token
  ContrastTree tree = {};
};

struct ConflictGroup {
  enum class Kind { Operators, DanglingElse, MidRuleAction, OnlyInLalr, Ambiguous, Other };

  const Conflict& first() const { return members.front(); }

  Kind kind;
  std::vector<Conflict> members;

  // These describe the first member. They stay empty once a limit on the work is reached.
  std::string stack = {};
  std::vector<Counterexample> counterexamples = {};  // one for each side, or none
  bool isAmbiguous = false;                          // then both are of the same input
  bool isLoserRefused = false;                       // Bison's parser refuses the second one
};

std::vector<ConflictGroup> explainConflicts(const Grammar& grammar, const TokenSpellings& words);

// Marks the groups that the same grammar no longer has under IELR.
void markLalrOnly(std::vector<ConflictGroup>& groups, const Grammar& ielr);

// The first point at which two parses of an input differ.
struct Ambiguity {
  Conflict conflict;
  std::size_t position;
  std::array<ContrastTree, 2> trees;
};
Ambiguity firstDifference(const Grammar& grammar, const Sentence& sentence,
                          const FoundParses& parses);

}  // namespace interpretar::lr
