#pragma once

#include <string>
#include <vector>

#include "lr/conflicts/conflicts.hpp"

namespace interpretar::lr {

// A name for a group of conflicts, and the usual way to remove it.
struct Cure {
  std::string title;
  std::string advice;
  std::vector<std::string> lines = {};  // to write in the grammar
};

// Operators are recognised by their spelling.
Cure cureFor(const ConflictGroup& group, const Grammar& grammar, const TokenSpellings& words);

}  // namespace interpretar::lr
