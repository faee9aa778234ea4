#include "lr/constructions/rule_order.hpp"

#include <algorithm>

namespace interpretar::lr {
namespace {

constexpr int kPassesByHand = 12;

// By symbol, when a depth-first search leaves it. That is after the symbols in its rules.
std::vector<int> leavingTimes(const Grammar& grammar) {
  constexpr int kNew = 0;
  constexpr int kOpen = -1;
  std::vector<int> times(grammar.symbols.size(), kNew);
  std::vector<std::pair<int, bool>> waiting;  // a symbol, and whether it is to be left
  for (const Rule& rule : grammar.rules) waiting.emplace_back(rule.left, false);
  for (int time = 0; !waiting.empty();) {
    const auto [symbol, isLeaving] = waiting.back();
    waiting.pop_back();
    if (isLeaving) times[symbol] = ++time;
    if (times[symbol] != kNew) continue;
    times[symbol] = kOpen;
    waiting.emplace_back(symbol, true);
    for (const int rule : grammar.rulesOf[symbol]) {
      for (const int part : grammar.rules[rule].right) waiting.emplace_back(part, false);
    }
  }
  return times;
}

}  // namespace

RuleOrder::RuleOrder(const Grammar& grammar) : grammar_(grammar) {
  for (const Rule& rule : grammar.rules) {
    if (rule.isUseful) rules_.push_back(&rule);
  }
}

const std::vector<const Rule*>& RuleOrder::nextPass() {
  if (passes_ == kPassesByHand) {
    const std::vector<int> times = leavingTimes(grammar_);
    std::ranges::stable_sort(rules_, {}, [&](const Rule* it) { return times[it->left]; });
  }
  if (passes_++ > kPassesByHand) std::ranges::reverse(rules_);
  return rules_;
}

}  // namespace interpretar::lr
