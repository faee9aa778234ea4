#include "lr/tables/grammar.hpp"

#include <algorithm>

#include "support/format.hpp"

namespace interpretar::lr {

std::vector<int> membersOf(const TokenSet& set) {
  std::vector<int> members;
  for (auto at = set.find_first(); at != TokenSet::npos; at = set.find_next(at))
    members.push_back(static_cast<int>(at));
  return members;
}

Action State::actionOn(int token) const {
  const auto found = actions.find(token);
  return found != actions.end() ? found->second : otherwise;
}

std::vector<Action> State::choicesOn(int token) const {
  std::vector<Action> choices{actionOn(token)};
  const auto losers = overruled.find(token);
  if (losers == overruled.end()) return choices;
  choices.insert(choices.end(), losers->second.begin(), losers->second.end());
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
  if (action.kind == Action::Kind::Shift) return action.target;
  for (const Action other : from.choicesOn(symbol)) {
    if (other.kind == Action::Kind::Shift) return other.target;
  }
  return std::nullopt;
}

bool Grammar::hasConflicts() const {
  return std::ranges::any_of(states, [](const State& it) { return !it.overruled.empty(); });
}

std::span<const int> Grammar::shownRightOf(int rule) const {
  const std::span<const int> right = rules[rule].right;
  return rule == 0 && endsAsInBooks() ? right.first(1) : right;
}

std::vector<int> Grammar::columns(bool ofTerminals) const {
  std::vector<int> all;
  for (int symbol = kEnd + 1; symbol < symbolCount(); ++symbol) {
    if (symbols[symbol].isUsed && isTerminal(symbol) == ofTerminals) all.push_back(symbol);
  }
  if (ofTerminals) all.push_back(kEnd);
  return all;
}

std::string Grammar::showSymbols(std::span<const int> list) const {
  std::string text;
  for (const int symbol : list) (text += text.empty() ? "" : " ") += nameOf(symbol);
  return text;
}

std::string Grammar::showRule(int rule) const {
  const std::span<const int> right = shownRightOf(rule);
  return formatted("{} → {}", nameOf(rules[rule].left), right.empty() ? "ε" : showSymbols(right));
}

std::string Grammar::showItem(const Item& item) const {
  const std::span<const int> right = shownRightOf(item.rule);
  std::string text = nameOf(rules[item.rule].left) + " →";
  for (std::size_t i = 0; i <= right.size(); ++i) {
    if (i == item.dot) text += " •";
    if (i < right.size()) text += ' ' + nameOf(right[i]);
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

std::string bindsTighter(std::string_view token, std::string_view other) {
  return formatted("{} binds tighter than {}", token, other);
}

std::string associates(std::string_view token, std::string_view associativity) {
  return associativity == "nonassoc" ? formatted("{} does not associate", token)
                                     : formatted("{} associates to the {}", token, associativity);
}

}  // namespace interpretar::lr
