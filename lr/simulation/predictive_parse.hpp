#pragma once

// The LL(1) parser, which grows its tree from the root.

#include "lr/constructions/ll_table.hpp"
#include "lr/steps/parse_tree.hpp"

namespace interpretar::lr {

struct PredictiveParse {
  struct Step {
    enum class Kind { Predict, Match, Accept, Error, Loop };
    Kind kind;
    int symbol;            // on top of the stack
    std::size_t position;  // of the next token
    int rule = 0;
    bool isInConflict = false;  // the cell has more rules, and this is the first
  };

  std::vector<Step> steps = {};
  ParseTree tree = {};
  std::vector<int> expected = {};  // after an error, the tokens that could have come there
};

// The tokens must end with kEnd.
PredictiveParse predict(const Grammar& grammar, std::span<const int> tokens);

}  // namespace interpretar::lr
