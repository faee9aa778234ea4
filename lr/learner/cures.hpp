#pragma once

#include <string>
#include <vector>

#include "lr/learner/conflicts.hpp"

namespace interpretar::lr {

// What a group of conflicts is, and the usual way out.
struct Cure {
  std::string title;
  std::string advice;
  std::vector<std::string> lines = {};  // to write in the grammar
};

// Operators are known by their words.
Cure cureFor(const ConflictGroup& group, const Grammar& grammar, const Vocabulary& words);

}  // namespace interpretar::lr
