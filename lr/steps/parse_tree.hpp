#pragma once

#include <span>

#include "lr/steps/forest.hpp"

namespace interpretar::lr {

// The tree of a parse, from the bottom up or from the top down. Its root comes first.
struct ParseTree {
  struct Node {
    int symbol;
    int rule = ParseNode::kNoRule;  // a token has none
    std::size_t first = 0;          // its tokens are `first` to `end` - 1
    std::size_t end = 0;
    std::size_t firstPart = 0;  // its parts lie side by side
    std::size_t partCount = 0;
  };

  ParseTree() = default;
  ParseTree(const Forest& forest, int root);

  std::span<const Node> partsOf(const Node& node) const {
    return std::span(nodes).subspan(node.firstPart, node.partCount);
  }

  std::vector<Node> nodes;
};

}  // namespace interpretar::lr
