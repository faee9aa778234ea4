#pragma once

// The conflicts that no declaration resolves, in groups.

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
  std::array<Action, 2> sides;  // a shift comes first
  std::array<Item, 2> items;
  std::size_t chosen = 0;  // the side that the parser takes. For Bison it is the first
  bool isSilent = false;   // its tool does not report it

  bool isShiftReduce() const { return sides[0].kind == Action::Kind::Shift; }
  bool operator==(const Conflict& other) const {
    return state == other.state && token == other.token && sides == other.sides;
  }
};

Conflict conflictBetween(const Grammar& grammar, int state, int token, Action first, Action second);

// As Bison counts them: three choices on one token are two conflicts.
std::vector<Conflict> conflictsOf(const Grammar& grammar);

// An input that needs one side of a conflict.
struct Counterexample {
  std::string input;  // with a dot before the conflict's token
  std::vector<int> tokens;
  ContrastTree tree = {};
};

struct ConflictGroup {
  enum class Kind {
    Operators,
    DanglingElse,
    MidRuleAction,
    OnlyInLalr,
    NotInLalr,  // LR(0) or SLR reduces on a token that cannot come there
    // The next three are ambiguities.
    OptionalEnd,  // the token can continue a rule that is under way, or follow it
    OpenEnd,      // it can start one more part of the rule that could end, or follow it
    SameText,     // any other
    ErrorRules,
    Other,
  };

  const Conflict& first() const { return members.front(); }

  Kind kind;
  std::vector<Conflict> members;
  std::size_t needlessSide = 0;  // of the first member, under NotInLalr

  // These describe the first member. They stay empty once a limit on the work is reached.
  std::string stack = {};
  std::vector<Counterexample> counterexamples = {};  // one for each side, or none
  bool wasSearched = false;                          // for examples
  bool isAmbiguous = false;                          // then both are of the same input
  bool isLoserRefused = false;           // the parser refuses that of the side that loses
  std::vector<int> differingRules = {};  // those that one tree uses more often, the loser's first
};

std::vector<ConflictGroup> groupConflicts(const Grammar& grammar, const TokenSpellings& words);

// Whether the rule adds such an item to a list of them, as `block: block statement` does.
bool isListOf(const Grammar& grammar, const Rule& rule, int item);
// The rules that could take the operand before a conflict as their left one, with its token next.
std::vector<int> rulesThatExtend(const Grammar& grammar, const Conflict& it);

// For a group that has been explained.
bool mayBeOnlyInLalr(const ConflictGroup& group);
// Marks the groups that the same grammar no longer has under IELR.
void markLalrOnly(std::vector<ConflictGroup>& groups, const Grammar& ielr);

}  // namespace interpretar::lr
