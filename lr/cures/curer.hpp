#pragma once

#include "lr/cures/trials.hpp"

namespace interpretar::lr {

// All the cures together.
struct Repair {
  Revision grammar;
  std::optional<Revision> scanner;
  std::vector<Cure> cures = {};  // whose own edits may be to an edited copy
  std::size_t conflictsLeft = 0;
};

// Finds the cures for a project's faults.
class Curer {
 public:
  // The project must have a parser.
  Curer(const Project& project, const LintReport& lint, Workbench bench)
      : project_(project),
        lint_(lint),
        bench_(std::move(bench)),
        trials_(project, *project.parser, lint, bench_) {}

  // For one of the report's groups or faults, alone. Null if we have none.
  const Cure* cureOf(const ConflictGroup& group);
  const Cure* cureOf(const PatternFault& fault);

  // Two cures may touch one line, so each is found again in the result of the one before.
  Repair repair();

  bool hasGivenUp() const { return bench_.hasGivenUp(); }

 private:
  void repairGrammar(Repair& repair);
  void repairScanner(Repair& repair);
  std::optional<TriedCure> tryFault(const PatternFault& fault, std::span<const PatternFault> all,
                                    const Project& project);

  const Project& project_;
  const LintReport& lint_;
  Workbench bench_;
  GrammarTrials trials_;
  std::map<const ConflictGroup*, std::optional<Cure>> ofGroups_;
  std::map<const PatternFault*, std::optional<Cure>> ofFaults_;
};

}  // namespace interpretar::lr
