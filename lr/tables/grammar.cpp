#include "lr/tables/grammar.hpp"

#include <algorithm>

#include "support/format.hpp"

namespace interpretar::lr {

Action State::actionOn(int token) const {
  const auto found = actions.find(token);
  return found != actions.end() ? found->second : otherwise;
}

std::vector<Action> State::choicesOn(int token) const {
  std::vector<Action> choices{actionOn(token)};
  const auto losers = overruled.find(token);
  if (losers == overruled.end()) return choices;
  for (const int rule : losers->second) choices.push_back({Action::Kind::Reduce, rule});
  return choices;
}

bool State::needsLookahead() const {
  return std::ranges::any_of(actions, [&](const auto& it) { return it.second != otherwise; });
}

std::optional<int> Grammar::nextIn(const Item& item) const {
  const std::vector<int>& right = rules[item.rule].right;
  return item.dot < right.size() ? std::optional(right[item.dot]) : std::nullopt;
}

std::optional<int> Grammar::successor(int state, int symbol) const {
  const State& from = states[state];
  if (!isTerminal(symbol))
    return from.gotos.contains(symbol) ? std::optional(from.gotos.at(symbol)) : std::nullopt;
  const Action action = from.actionOn(symbol);
  return action.kind == Action::Kind::Shift ? std::optional(action.target) : std::nullopt;
}

std::string Grammar::showSymbols(std::span<const int> list) const {
  std::string text;
  for (const int symbol : list) (text += text.empty() ? "" : " ") += nameOf(symbol);
  return text;
}

std::string Grammar::showRule(int rule) const {
  const Rule& it = rules[rule];
  return formatted("{} → {}", nameOf(it.left), it.right.empty() ? "ε" : showSymbols(it.right));
}

std::string Grammar::showItem(const Item& item) const {
  const Rule& rule = rules[item.rule];
  std::string text = nameOf(rule.left) + " →";
  for (std::size_t i = 0; i <= rule.right.size(); ++i) {
    if (i == item.dot) text += " •";
    if (i < rule.right.size()) text += ' ' + nameOf(rule.right[i]);
  }
  return text;
}

std::string Grammar::showCell(Action action) const {
  switch (action.kind) {
    case Action::Kind::Shift:
      return action.target == finalState ? "acc" : formatted("s{}", action.target);
    case Action::Kind::Reduce: return formatted("r{}", action.target);
    case Action::Kind::Error: return "err";
  }
  __builtin_unreachable();
}

}  // namespace interpretar::lr
