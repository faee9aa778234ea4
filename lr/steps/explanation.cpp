#include "lr/steps/explanation.hpp"

#include "support/format.hpp"

namespace interpretar::lr {
namespace {

std::string reasonIn(const State& state, int token, const Grammar& grammar) {
  if (const auto losers = state.overruled.find(token); losers != state.overruled.end()) {
    return formatted(
        "a conflict, in which Bison prefers {} to {}",
        state.actionOn(token).kind == Action::Kind::Reduce ? "the earlier rule" : "this",
        grammar.showRule(losers->second.front()));
  }
  return state.reasons.contains(token) ? state.reasons.at(token) : "";
}

// With lookahead correction the parser refuses a token before the reductions that would lead to the
// state where %nonassoc forbids it. The reason is in that state.
std::string reasonForError(std::vector<int> states, int token, const Grammar& grammar) {
  constexpr int kMostReductions = 100'000;  // those of a cyclic grammar never end
  for (int i = 0; i < kMostReductions; ++i) {
    const State& state = grammar.states[states.back()];
    const Action action = state.actionOn(token);
    if (action.kind != Action::Kind::Reduce) return reasonIn(state, token, grammar);
    const Rule& rule = grammar.rules[action.target];
    states.resize(states.size() - rule.right.size());
    states.push_back(grammar.states[states.back()].gotos.at(rule.left));
  }
  return "";
}

ExplainedStep explain(const ParseStep& step, int token, const std::vector<int>& states,
                      const Grammar& grammar) {
  using enum ParseStep::Action;
  const std::string reason = reasonIn(grammar.states[step.state], token, grammar);
  const Rule& rule = grammar.rules[step.rule];
  switch (step.action) {
    case Shift: return {step, "shift", reason, 0, grammar.nameOf(token)};
    case Reduce:
      return {step, "reduce " + grammar.showRule(step.rule), reason, rule.right.size(),
              grammar.nameOf(rule.left)};
    case Accept: return {step, "accept"};
    case Error: return {step, "error", reasonForError(states, token, grammar)};
    case Refuse: return {step, "error", "the rule's action refuses this"};
    case Pop: return {step, "recover: pop", "", 1};
    case ShiftError: return {step, "recover: shift error", "", 0, "error"};
    case Discard: return {step, "recover: discard " + grammar.nameOf(token)};
  }
  __builtin_unreachable();
}

}  // namespace

std::vector<ExplainedStep> explainParse(const ParseRecord& parse, const Grammar& grammar) {
  std::vector<ExplainedStep> explained;
  std::vector<int> states{0};
  for (const ParseStep& step : parse.steps) {
    const int token = parse.tokens[step.lookahead].symbol;
    const ExplainedStep& row = explained.emplace_back(explain(step, token, states, grammar));
    states.resize(states.size() - row.popped);
    if (!row.pushed.empty()) states.push_back(step.target);
  }
  return explained;
}

}  // namespace interpretar::lr
