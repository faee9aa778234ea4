#include "lr/steps/parse_tree.hpp"

namespace interpretar::lr {

ParseTree::ParseTree(const Forest& forest, int root) {
  std::vector<int> ids{root};
  for (std::size_t i = 0; i < ids.size(); ++i) {
    const ParseNode& it = forest[ids[i]];
    const std::vector<int> parts = forest.partsOf(ids[i]);
    nodes.push_back({it.symbol, it.rule, it.first, it.end, ids.size(), parts.size()});
    ids.insert(ids.end(), parts.begin(), parts.end());
  }
}

}  // namespace interpretar::lr
