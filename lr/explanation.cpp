#include "lr/explanation.hpp"

namespace interpretar {
namespace {

std::string reasonIn(const GrammarReport::State& state, const std::string& lookahead) {
  return state.reasons.contains(lookahead) ? state.reasons.at(lookahead) : "";
}

// With lookahead correction the parser refuses a token before the reductions that would lead to the
// state where %nonassoc forbids it. The reason is in that state.
std::string reasonForError(std::vector<int> states, const std::string& lookahead,
                           const GrammarReport& grammar) {
  while (true) {
    const GrammarReport::State& state = grammar.states[states.back()];
    if (state.refused.contains(lookahead)) return reasonIn(state, lookahead);
    const auto reduction =
        state.reductions.find(state.reductions.contains(lookahead) ? lookahead : "$default");
    if (reduction == state.reductions.end()) return "";
    const GrammarReport::Rule& rule = grammar.rules[reduction->second];
    states.resize(states.size() - rule.right.size());
    states.push_back(grammar.states[states.back()].gotos.at(rule.left));
  }
}

ExplainedStep explain(const ParseStep& step, const std::string& next,
                      const std::vector<int>& states, const GrammarReport& grammar) {
  using enum ParseStep::Action;
  const std::string reason = reasonIn(grammar.states[step.state], next);
  const GrammarReport::Rule& rule = grammar.rules[step.rule];
  switch (step.action) {
    case Shift: return {step, next, "shift", reason, 0, next};
    case Reduce:
      return {step,     next, "reduce " + grammar.showRule(step.rule), reason, rule.right.size(),
              rule.left};
    case Accept: return {step, next, "accept"};
    case Error: return {step, next, "error", reasonForError(states, next, grammar)};
    case Refuse: return {step, next, "error", "the rule's action refuses this"};
    case Pop: return {step, next, "recover: pop", "", 1};
    case ShiftError: return {step, next, "recover: shift error", "", 0, "error"};
    case Discard: return {step, next, "recover: discard " + next};
  }
  __builtin_unreachable();
}

}  // namespace

std::vector<ExplainedStep> explainParse(std::span<const ParseStep> steps,
                                        std::span<const Token> tokens,
                                        const GrammarReport& grammar) {
  std::vector<ExplainedStep> explained;
  std::vector<int> states{0};
  for (const ParseStep& step : steps) {
    const std::string next =
        grammar.terminal(step.lookahead < tokens.size() ? tokens[step.lookahead].kind : kEndToken);
    const ExplainedStep& row = explained.emplace_back(explain(step, next, states, grammar));
    states.resize(states.size() - row.popped);
    if (!row.pushed.empty()) states.push_back(step.target);
  }
  return explained;
}

}  // namespace interpretar
