#pragma once

// What each rule of a scanner can match and return, whatever the input.

#include <set>

#include "lr/lint/pattern_faults.hpp"
#include "lr/project/actions.hpp"

namespace interpretar::lr {

struct RuleAnalysis {
  // Short texts for which this rule wins, one for each first byte.
  std::vector<std::string> texts;

  std::set<long> codes;                 // the token codes that it can return
  std::set<long> sureCodes;             // those that it names, or that a text surely gives
  bool isOpen = false;                  // it may also return codes that we cannot know
  const c::Node* undeclared = nullptr;  // a name that it returns, and that nothing defines
};

struct ScannerAnalysis {
  ScannerAnalysis(const Project& project, const Actions& actions, std::span<const RuleTexts> texts);

  std::vector<RuleAnalysis>
      rules;  // the scanner's rules, then those for <<EOF>>, then the code before the first
  std::map<int, std::vector<std::string>> samples;    // by token, a few texts that give it
  std::map<int, std::vector<std::string>> spellings;  // all the texts that were tried
};

}  // namespace interpretar::lr
