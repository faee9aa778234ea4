#pragma once

#include <vector>

#include "lr/tables/grammar.hpp"

namespace interpretar::lr {

// The useful rules, for each pass of a search for a fixed point. The first passes take them in the
// file's order, as one does by hand. But then a chain of n rules could take n passes. So the later
// ones go up and down the grammar in turn.
class RuleOrder {
 public:
  explicit RuleOrder(const Grammar& grammar);
  const std::vector<const Rule*>& nextPass();

 private:
  const Grammar& grammar_;
  std::vector<const Rule*> rules_;
  int passes_ = 0;
};

}  // namespace interpretar::lr
