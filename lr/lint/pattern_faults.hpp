#pragma once

// Faults in a scanner's patterns, whatever its actions do. Rules count from 0 here.

#include "lr/project/project.hpp"

namespace interpretar::lr {

struct RuleTexts {
  // Short texts for which this rule wins, one for each first byte.
  std::vector<std::string> won;
  // By an earlier rule: a text that both match, so that the earlier one wins it.
  std::map<std::size_t, std::string> lost;
};
std::vector<RuleTexts> textsOfRules(const ProjectScanner& scanner);

struct PatternFault {
  enum class Kind {
    Hidden,
    PartlyHidden,
    SwallowsSign,
    Greedy,  // a string or a comment that runs on to the last closing mark
  };

  Kind kind;
  std::size_t rule;
  Diagnostic warning;
  std::optional<std::size_t> hiddenBy = {};
  std::string mark = {};  // the sign, or what closes the string or comment
};

struct PatternCheck {
  std::string signs;  // those of + and - that the grammar also has as tokens
  bool rejects;       // with REJECT, a rule that never wins may still run
};
std::vector<PatternFault> findPatternFaults(const ProjectScanner& scanner,
                                            std::span<const RuleTexts> texts,
                                            const PatternCheck& check);

// Whether this rule takes the whole text, in the first start condition.
bool takesWhole(const ProjectScanner& scanner, std::size_t rule, std::string_view text);

}  // namespace interpretar::lr
