#pragma once

// What a learner's main does before the parse, and after it.

#include "lr/project/actions.hpp"

namespace interpretar::lr {

class MainFunction {
 public:
  // Runs it up to its call of yyparse, and adds a guess if it may steer the scanner.
  MainFunction(const Actions& actions, c::Machine& machine, std::vector<Diagnostic>& guesses);

  // If not, the machine has the values that are most likely, or for a wary program none.
  bool isFollowed() const { return isFollowed_; }

  // Whether the program fails though yyparse has given 0.
  enum class Failure { No, Perhaps, Yes };
  Failure failureAfterSuccess() const;
  Span place() const { return main_->body->span; }

 private:
  const Actions& actions_;
  c::Machine& machine_;
  const c::Function* main_;
  bool isFollowed_ = false;
};

}  // namespace interpretar::lr
