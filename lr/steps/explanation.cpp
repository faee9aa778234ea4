#include "lr/steps/explanation.hpp"

#include <algorithm>

#include "support/format.hpp"

namespace interpretar::lr {
namespace {

std::string reasonIn(const State& state, int token, const Grammar& grammar) {
  if (const auto losers = state.overruled.find(token); losers != state.overruled.end()) {
    const Action loser = losers->second.front();
    const bool shiftLoses = loser.kind == Action::Kind::Shift;
    const bool isEarlier = state.actionOn(token).kind == Action::Kind::Reduce && !shiftLoses &&
                           state.actionOn(token).target < loser.target;
    return formatted("a conflict, in which {} prefers {} to {}", toolOf(grammar.notation),
                     isEarlier ? "the earlier rule" : "this",
                     shiftLoses ? "a shift" : grammar.showRule(loser.target));
  }
  return state.reasons.contains(token) ? state.reasons.at(token) : "";
}

// With lookahead correction the parser refuses a token before the reductions that would lead to the
// state where %nonassoc forbids it. The reason is in that state.
std::string reasonForError(const Forest& forest, int top, int token, const Grammar& grammar) {
  const std::optional<int> state = forest.stateAfterReductions(top, token);
  return state ? reasonIn(grammar.states[*state], token, grammar) : "";
}

}  // namespace

Span spanOfTokens(std::span<const Span> spans, std::size_t first, std::size_t end) {
  const Span start = spans[std::min(first, spans.size() - 1)];
  if (first >= end) return {start.begin, start.begin};
  return covering(start, spans[std::min(end, spans.size()) - 1]);
}

void ParseRecord::blame(Message error) {
  auto fault = std::ranges::find_if(steps, &ParseStep::isFault);
  if (fault == steps.end()) {
    const ParseStep last = steps.empty() ? ParseStep() : steps.back();
    fault = steps.insert(fault, {.action = ParseStep::Action::Stop,
                                 .state = 0,
                                 .lookahead = symbols.size(),
                                 .top = kUnknownStack,
                                 .number = last.number + (steps.empty() ? 0 : 1)});
  }
  fault->error = 0;
  errors[0] = std::move(error);
}

Span ParseRecord::spanOf(std::size_t first, std::size_t end) const {
  if (spans.empty()) return {};
  if (first >= spans.size()) return {spans.back().end, spans.back().end};
  return spanOfTokens(spans, first, end);
}

std::optional<int> ParseRecord::lookaheadOf(const ParseStep& step) const {
  return step.lookahead < symbols.size() ? std::optional(symbols[step.lookahead]) : std::nullopt;
}

ExplainedStep explainStep(const ParseStep& step, const ParseRecord& parse, const Grammar& grammar) {
  using enum ParseStep::Action;
  const int token = parse.lookaheadOf(step).value_or(kEnd);
  const State& state = grammar.states[step.state];
  const Action usual = state.actionOn(token);
  const bool isUsual = step.action == Reduce ? usual == Action{Action::Kind::Reduce, step.rule}
                                             : usual.kind == Action::Kind::Shift;
  const std::string reason = isUsual || !state.overruled.contains(token)
                                 ? reasonIn(state, token, grammar)
                                 : "a conflict, in which this input needs this side";
  const Rule& rule = grammar.rules[step.rule];
  switch (step.action) {
    case Shift: return {"shift", reason, 0, grammar.nameOf(token)};
    case Reduce:
      return {"reduce " + grammar.showRule(step.rule), reason, rule.right.size(),
              grammar.nameOf(rule.left)};
    case Accept:
    case AcceptEarly: return {"accept"};
    case Error: return {"error", reasonForError(*parse.forest, step.top, token, grammar)};
    case Refuse: return {"error", "the rule's action refuses this"};
    case Unreported: return {"error, not reported"};
    case Pop:
    case PopPart: return {"recover: pop", "", 1};
    case ShiftError: return {"recover: shift error", "", 0, "error"};
    case Discard:
    case Clear: return {"recover: discard " + grammar.nameOf(token)};
    case NoErrorState:
    case NoInputLeft: return {"give up"};
    case Exit:
    case Abort:
    case Loop:
    case Stop: return {"stop"};
  }
  __builtin_unreachable();
}

}  // namespace interpretar::lr
