#pragma once

// The conflicts that no declaration settles, grouped and explained.

#include <optional>
#include <string>
#include <vector>

#include "lr/learner/contrast.hpp"

namespace interpretar::lr {

// By token, one or more ways to write it in an input.
using Vocabulary = std::vector<std::vector<std::string>>;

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
struct Witness {
  std::string input;  // with a dot before the conflict's token
  ContrastTree tree = {};
};

struct ConflictGroup {
  enum class Kind { Operators, DanglingElse, MidRuleAction, OnlyInLalr, Ambiguous, Other };

  const Conflict& first() const { return members.front(); }

  Kind kind;
  std::vector<Conflict> members;

  // Of the first member. A group is left without them once a limit on the work is reached.
  std::string stack = {};
  std::vector<Witness> witnesses = {};  // one for each side, or none
  bool isAmbiguous = false;             // then both are of the same input
  bool isLoserRefused = false;          // Bison's parser refuses the second one
};

std::vector<ConflictGroup> explainConflicts(const Grammar& grammar, const Vocabulary& words);

// Marks the groups that the same grammar no longer has under IELR.
void markLalrOnly(std::vector<ConflictGroup>& groups, const Grammar& ielr);

// Where two readings of an input part.
struct Ambiguity {
  Conflict conflict;
  std::size_t position;
  std::array<ContrastTree, 2> trees;
};
Ambiguity partingOf(const Grammar& grammar, const Sentence& sentence, const Readings& readings);

}  // namespace interpretar::lr
