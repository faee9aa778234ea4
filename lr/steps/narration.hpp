// A step of the parser as the page tells it: in full sentences, with the cells that it reads.
#pragma once

#include <string>
#include <vector>

#include "lr/steps/explanation.hpp"

namespace interpretar::lr {

struct TableCell {
  static constexpr int kDefault = -1;  // the column of the default reductions

  int state;
  int symbol;
};

struct NarratedStep {
  std::string title;
  std::string why;
  std::vector<TableCell> cells = {};  // of ACTION, and then of GOTO
  std::size_t popped = 0;
  bool isDecided = false;  // by precedence, or by Bison's way with conflicts
};

NarratedStep narrate(const ParseStep& step, const ParseRecord& parse, const Grammar& grammar);

}  // namespace interpretar::lr
