#pragma once

// The leftmost and the rightmost derivation of a tree.

#include <string>

#include "lr/steps/parse_tree.hpp"

namespace interpretar::views {

struct Derivation {
  // The middle part is what the rule has just put in. In a rightmost derivation that is the handle.
  struct Form {
    std::string before;
    std::string middle;
    std::string after;
    int rule;
  };
  std::vector<Form> forms;
  bool wasCut = false;
};

Derivation derivationOf(const lr::ParseTree& tree, const lr::Grammar& grammar, bool isLeftmost);
std::string listDerivations(const lr::ParseTree& tree, const lr::Grammar& grammar);

}  // namespace interpretar::views
