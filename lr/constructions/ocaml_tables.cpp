// An OCaml parser is never told that its input has ended. It returns as soon as it can accept
// without looking at another token.

#include <algorithm>

#include "lr/constructions/settling.hpp"

namespace interpretar::lr {
namespace {

// The one reduction, or acceptance, that is all that a state does. Otherwise, an error.
Action soleActionOf(const State& state, const Grammar& grammar) {
  Action sole;
  for (const auto& [token, action] : state.actions) {
    if (action.kind == Action::Kind::Error && grammar.notation == Notation::Ocamlyacc) continue;
    const bool readsOn = action.kind != Action::Kind::Reduce && action.target != grammar.finalState;
    if (readsOn || (sole != Action() && sole != action)) return {};
    sole = action;
  }
  return sole;
}

void dropUnreachableStates(Grammar& grammar) {
  std::map<int, int> numbers{{0, 0}, {kNoState, kNoState}};
  std::vector<int> order{0};
  for (std::size_t i = 0; i < order.size(); ++i) {
    for (const int symbol : nextSymbols(grammar.states[order[i]].items, grammar)) {
      const std::optional<int> target = grammar.successor(order[i], symbol);
      if (target && numbers.try_emplace(*target, order.size()).second) order.push_back(*target);
    }
  }
  std::vector<State> states;
  for (const int old : order) {
    State& state = states.emplace_back(std::move(grammar.states[old]));
    for (auto& [symbol, target] : state.gotos) target = numbers.at(target);
    for (auto& [token, action] : state.actions) {
      if (action.kind == Action::Kind::Shift) action.target = numbers.at(action.target);
    }
  }
  grammar.states = std::move(states);
}

}  // namespace

std::optional<int> endTokenOf(const Grammar& grammar) {
  if (grammar.notation != Notation::Ocamlyacc && grammar.notation != Notation::Menhir)
    return std::nullopt;
  for (int token = kInvalid + 1; token < grammar.terminalCount; ++token) {
    if (grammar.nameOf(token) == "EOF") return token;
  }
  return std::nullopt;
}

void finishAsTheTool(Grammar& grammar) {
  const bool isMenhirs = grammar.notation == Notation::Menhir;
  if (!isMenhirs && grammar.notation != Notation::Ocamlyacc) return;
  if (isMenhirs) dropUnreachableStates(grammar);
  const std::optional<int> eof = endTokenOf(grammar);
  for (State& state : grammar.states) {
    const bool seesTokens = std::ranges::any_of(
        state.actions, [](const auto& it) { return it.first != kEnd && it.second != Action(); });
    // Menhir calls this an end-of-stream conflict, and reads on.
    if (isMenhirs && state.actions.contains(kEnd) &&
        (seesTokens || state.overruled.contains(kEnd))) {
      state.actions.erase(kEnd);
      state.overruled.erase(kEnd);
      state.reasons[kEnd] = "Menhir never sees the end of the input, and reads on";
    }
    state.otherwise = soleActionOf(state, grammar);
    // In ocamlyacc the default also takes the place of %nonassoc's error.
    if (state.otherwise != Action()) {
      for (auto& [token, action] : state.actions) {
        if (std::exchange(action, state.otherwise) == Action()) state.reasons.erase(token);
      }
    }
    // ocamlyacc gives the token EOF the number of the end of the input.
    if (!isMenhirs && eof && state.actions.contains(kEnd) && state.actionOn(*eof) == Action())
      state.actions.insert_or_assign(*eof, state.actionOn(kEnd));
  }
}

}  // namespace interpretar::lr
