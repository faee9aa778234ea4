#pragma once

// Runs the parser's actions, with the semantic values that are integers.

#include "lr/project/actions.hpp"
#include "lr/simulation/token_source.hpp"
#include "lr/steps/driver.hpp"

namespace interpretar::lr {

class RuleActions {
 public:
  RuleActions(const ProjectParser& parser, const Actions& actions, c::Machine& machine,
              TokenSource& source);

  // Call it when the scanner has given a token.
  void takeValue();
  // See ParserHooks.
  ParserControl act(int rule, const Forest& forest, int top);
  bool survivesError();

  // The first call of a function that we do not have. It matters only if the input is accepted.
  std::optional<Diagnostic> unseenCall;

 private:
  c::Value valueOf(const Forest& forest, int node) const;
  ParserControl follow(int rule, const c::Node& code);

  const ProjectParser& parser_;
  const Actions& actions_;
  c::Machine& machine_;
  TokenSource& source_;
  const c::Variable* tokenValue_;
  bool matter_;  // if no action can do more than compute values, none is run
  std::vector<c::Value> ofTokens_;
  std::vector<c::Value> ofNodes_;
};

}  // namespace interpretar::lr
