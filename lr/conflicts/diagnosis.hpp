#pragma once

#include <string>

#include "lr/conflicts/conflicts.hpp"

namespace interpretar::lr {

// A name for a group of conflicts, and what the learner could do about it.
struct Diagnosis {
  std::string title;
  std::string advice;
};

Diagnosis diagnose(const ConflictGroup& group, const Grammar& grammar);

}  // namespace interpretar::lr
