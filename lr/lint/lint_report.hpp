#pragma once

// Everything that can be said about a project without an input.

#include "lr/conflicts/conflicts.hpp"
#include "lr/lint/pattern_faults.hpp"
#include "lr/project/actions.hpp"

namespace interpretar::lr {

struct LintReport {
  // It may run Bison once more. Only Bison's files have actions.
  LintReport(const Project& project, const Actions* actions, const ToolOptions& tools);

  std::vector<Diagnostic> warnings;
  PatternCheck patternCheck = {};
  std::vector<PatternFault> patternFaults;
  TokenSpellings words;      // for examples
  TokenSpellings spellings;  // all that we know, for telling what an operator is
  std::vector<ConflictGroup> conflicts;
};

}  // namespace interpretar::lr
