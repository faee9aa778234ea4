#pragma once

// All that can be said of a project without an input.

#include "lr/learner/actions.hpp"
#include "lr/learner/conflicts.hpp"

namespace interpretar::lr {

struct Diagnosis {
  // It may run Bison once more.
  Diagnosis(const Project& project, const Actions& actions, ToolOptions tools);

  std::vector<Diagnostic> warnings;
  Vocabulary words;
  std::vector<ConflictGroup> conflicts;
};

}  // namespace interpretar::lr
