#pragma once

// What each rule of a scanner can match and return, whatever the input.

#include <set>

#include "lr/learner/actions.hpp"

namespace interpretar::lr {

struct RuleSurvey {
  std::vector<std::string> texts;  // short ones that it wins, one for each first byte
  // Where it wins nothing: a text that it matches, and the rule that takes that.
  std::string lostText;
  int lostTo = 0;

  std::set<long> codes;                 // that it can return
  bool isOpen = false;                  // and others, which we cannot know
  const c::Node* undeclared = nullptr;  // a name that it returns, and that nothing defines
};

struct ScannerSurvey {
  ScannerSurvey(const Project& project, const Actions& actions);

  std::vector<RuleSurvey>
      rules;  // and behind them those for <<EOF>>, and the code before the first
  std::map<int, std::vector<std::string>> samples;  // by token, a few texts that give it
};

}  // namespace interpretar::lr
