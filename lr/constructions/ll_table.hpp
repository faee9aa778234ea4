#pragma once

// The LL(1) table, and why a cell of it has a conflict.

#include "lr/constructions/sets.hpp"

namespace interpretar::lr {

struct Prediction {
  int rule;
  bool isByFollow;  // the rule is chosen to derive nothing, since the token can come after it

  bool operator==(const Prediction&) const = default;
};

// By nonterminal, and then by token. A cell with several rules is a conflict.
using LlTable = std::vector<std::map<int, std::vector<Prediction>>>;

LlTable llTableOf(const Grammar& grammar, const Sets& sets);

// The cells of one row that hold the same rules for the same reason.
struct LlConflict {
  enum class Reason {
    LeftRecursion,
    CommonPrefix,
    FirstAgainstFirst,  // different symbols start the rules, but can start with the same token
    FirstAgainstFollow,
    TwoEmptyRules,
  };

  int nonterminal;
  std::vector<int> tokens;
  std::vector<Prediction> rules;
  Reason reason;
  std::array<int, 2> culprits;  // two of the rules. The first is left-recursive, or is by FOLLOW
};

std::vector<LlConflict> conflictsOf(const LlTable& table, const Grammar& grammar, const Sets& sets);

}  // namespace interpretar::lr
