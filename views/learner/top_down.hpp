#pragma once

// The LL(1) table, its conflicts and its parse, in words.

#include "lr/simulation/predictive_parse.hpp"
#include "lr/steps/explanation.hpp"

namespace interpretar::views {

struct LlConflictReport {
  LlConflictReport(const lr::LlConflict& conflict, const lr::Grammar& grammar);
  // All but its title.
  std::string describe() const;

  std::string title;
  std::string nonterminal;
  std::vector<std::string> tokens;
  std::vector<std::string> rules;
  std::string reason;  // its name
  std::string explanation;
  int culprit;  // the rule to look at
};

std::vector<LlConflictReport> reportLlConflicts(const lr::Grammar& grammar);
// With its conflicts.
std::string tabulatePredictions(const lr::Grammar& grammar);
std::string tabulateTopDownParse(const lr::PredictiveParse& parse, std::span<const int> tokens,
                                 const lr::Grammar& grammar);

}  // namespace interpretar::views
