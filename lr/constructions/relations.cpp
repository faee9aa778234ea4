#include "lr/constructions/relations.hpp"

#include <algorithm>
#include <set>

namespace interpretar::lr {
namespace {

bool leadsTo(const Grammar& grammar, int symbol, int goal, std::size_t longestRule) {
  if (symbol == goal || grammar.isTerminal(symbol)) return symbol == goal;
  std::set<int> seen{symbol};
  for (std::vector<int> waiting{symbol}; !waiting.empty(); checkStack()) {
    const int left = waiting.back();
    waiting.pop_back();
    for (const int rule : grammar.rulesOf[left]) {
      const std::vector<int>& right = grammar.rules[rule].right;
      if (!right.empty() && right.size() <= longestRule && seen.insert(right[0]).second)
        waiting.push_back(right[0]);
    }
  }
  return seen.contains(goal);
}

}  // namespace

bool canStartWith(const Grammar& grammar, int symbol, int start) {
  return leadsTo(grammar, symbol, start, SIZE_MAX);
}

bool canBe(const Grammar& grammar, int outer, int inner) {
  return leadsTo(grammar, outer, inner, 1);
}

Reach::Reach(const Grammar& grammar, const Sets& sets, Kind kind)
    : nullable_(sets.nullable),
      kind_(kind),
      reached_(grammar.symbols.size(), boost::dynamic_bitset<>(grammar.symbols.size())) {
  untilNothingChanges(grammar, [&](const Rule& rule) {
    bool hasGrown = false;
    for (const int symbol : stepsOf(rule)) {
      if (!reached_[rule.left].test_set(symbol)) hasGrown = true;
      if (grow(reached_[rule.left], reached_[symbol])) hasGrown = true;
    }
    return hasGrown;
  });
}

std::vector<int> Reach::stepsOf(const Rule& rule) const {
  const auto stays = [&](int symbol) { return !nullable_[symbol]; };
  const auto first = std::ranges::find_if(rule.right, stays);
  if (first == rule.right.end()) return rule.right;
  if (kind_ == Kind::AsFirst) return {rule.right.begin(), first + 1};
  return std::ranges::count_if(rule.right, stays) == 1 ? std::vector{*first} : std::vector<int>();
}

bool Reach::isRecursive(const Rule& rule) const {
  return rule.isUseful && std::ranges::any_of(stepsOf(rule), [&](int symbol) {
           return symbol == rule.left || reached_[symbol][rule.left];
         });
}

std::vector<bool> findProductive(const Grammar& grammar) {
  std::vector<bool> productive(grammar.terminalCount, true);
  productive.resize(grammar.symbols.size());
  untilNothingChanges(grammar, [&](const Rule& rule) {
    if (productive[rule.left] ||
        !std::ranges::all_of(rule.right, [&](int it) { return productive[it]; }))
      return false;
    productive[rule.left] = true;
    return true;
  });
  return productive;
}

}  // namespace interpretar::lr
