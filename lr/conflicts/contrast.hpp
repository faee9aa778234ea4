#pragma once

// Two parse trees side by side, reduced to where they differ.

#include <array>
#include <string>
#include <vector>

#include "lr/simulation/parse_search.hpp"
#include "lr/simulation/sentence.hpp"

namespace interpretar::lr {

// A tree is a list of these, in preorder.
struct ContrastNode {
  enum class Kind {
    Own,     // a subtree that the other tree does not have
    Shared,  // one that both have; its only child is its text
    Text,
  };
  Kind kind;
  std::string label;
  std::size_t depth;
  std::size_t first;  // its tokens are `first` to `end` - 1
  std::size_t end;
};
using ContrastTree = std::vector<ContrastNode>;

struct ParsedSentence {
  const Sentence& sentence;
  const ActionSequence& actions;
};

std::array<ContrastTree, 2> contrast(const Grammar& grammar, ParsedSentence left,
                                     ParsedSentence right);

// On one line, in brackets that no language uses: ⟦expr ⟦expr 1 + 2⟧ + 3⟧.
std::string withBrackets(const ContrastTree& tree);

}  // namespace interpretar::lr
