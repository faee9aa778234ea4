#pragma once

// Everything that can be said about a project without an input.

#include "lr/conflicts/conflicts.hpp"
#include "lr/project/actions.hpp"

namespace interpretar::lr {

struct LintReport {
  // It may run Bison once more.
  LintReport(const Project& project, const Actions& actions, ToolOptions tools);

  std::vector<Diagnostic> warnings;
  TokenSpellings words;
  std::vector<ConflictGroup> conflicts;
};

}  // namespace interpretar::lr
