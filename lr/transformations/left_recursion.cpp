#include <algorithm>
#include <utility>

#include "lr/constructions/relations.hpp"
#include "lr/transformations/rule_list.hpp"

namespace interpretar::lr {
namespace {

Reach reachIn(const RuleList& rules, Reach::Kind kind) {
  const Grammar grammar = rules.asGrammar();
  return {grammar, Sets(grammar), kind};
}

bool isLeftRecursive(const RuleList& rules) {
  const Reach starts = reachIn(rules, Reach::Kind::AsFirst);
  return std::ranges::any_of(rules.order, [&](int it) { return starts(it, it); });
}

Symbols concatenated(Symbols start, std::span<const int> rest) {
  start.insert(start.end(), rest.begin(), rest.end());
  return start;
}

// A → A α | β becomes A → β A' and A' → α A' | ε.
void removeImmediate(RuleList& rules, int a) {
  const auto isRecursive = [&](const Symbols& right) { return !right.empty() && right[0] == a; };
  std::erase(rules.alternatives[a], Symbols{a});
  if (std::ranges::none_of(rules.alternatives[a], isRecursive)) return;
  const int tail = rules.addPrimed(a);
  for (Symbols& right : std::exchange(rules.alternatives[a], {})) {
    right.push_back(tail);
    const bool recurs = isRecursive(right);
    rules.add(recurs ? tail : a, {right.begin() + (recurs ? 1 : 0), right.end()});
  }
  rules.add(tail, {});
}

// A → B γ becomes A → δ γ, for each B → δ.
void substitute(RuleList& rules, int a, int b) {
  for (const Symbols& right : std::exchange(rules.alternatives[a], {})) {
    if (right.empty() || right[0] != b) {
      rules.alternatives[a].push_back(right);
      continue;
    }
    for (const Symbols& delta : rules.alternatives[b])
      rules.add(a, concatenated(delta, std::span(right).subspan(1)));
  }
}

// Paull's method, within each group of nonterminals that can start with one another.
void removeInOrder(RuleList& rules) {
  const Reach starts = reachIn(rules, Reach::Kind::AsFirst);
  const std::vector<int> order = rules.order;
  for (std::size_t i = 0; i < order.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      if (starts(order[i], order[j]) && starts(order[j], order[i]))
        substitute(rules, order[i], order[j]);
    }
    removeImmediate(rules, order[i]);
  }
  rules.dropUseless();
}

// Each rule comes with and without each of its nullable symbols.
void addWithAndWithout(RuleList& rules, int left, Symbols done, std::span<const int> rest,
                       const Sets& sets) {
  checkStack();
  for (; !rest.empty(); rest = rest.subspan(1)) {
    if (sets.nullable[rest[0]]) addWithAndWithout(rules, left, done, rest.subspan(1), sets);
    done.push_back(rest[0]);
  }
  if (!done.empty()) rules.add(left, std::move(done));
}

void removeEmptyRules(RuleList& rules) {
  const Grammar grammar = rules.asGrammar();
  const Sets sets(grammar);
  for (const int left : rules.order) {
    for (const Symbols& right : std::exchange(rules.alternatives[left], {}))
      addWithAndWithout(rules, left, {}, right, sets);
  }
  if (const int old = rules.order[0]; sets.nullable[old]) {
    const int start = rules.addPrimed(old);
    rules.alternatives[start] = {{old}, {}};
    std::erase(rules.order, start);
    rules.order.insert(rules.order.begin(), start);
  }
}

// The nonterminals of a cycle have the same sentences, so the first can stand for all.
void removeCycles(RuleList& rules) {
  const Reach becomes = reachIn(rules, Reach::Kind::AsWhole);
  const auto leaderOf = [&](int symbol) {
    const auto first = std::ranges::find_if(
        rules.order, [&](int it) { return becomes(it, symbol) && becomes(symbol, it); });
    return becomes(symbol, symbol) ? *first : symbol;
  };
  for (const int left : rules.order) {
    for (Symbols& right : std::exchange(rules.alternatives[left], {})) {
      for (int& symbol : right) symbol = leaderOf(symbol);
      if (right != Symbols{leaderOf(left)}) rules.add(leaderOf(left), std::move(right));
    }
  }
}

}  // namespace

std::optional<RuleList> withoutLeftRecursion(RuleList rules) {
  if (isLeftRecursive(rules)) rules.dropUseless();
  if (rules.alternatives[rules.order[0]].empty()) return std::nullopt;
  if (!isLeftRecursive(rules)) return rules;
  // The method is sure only without empty rules and cycles, but they seldom get in its way.
  RuleList direct = rules;
  removeInOrder(direct);
  if (!isLeftRecursive(direct)) return direct;
  removeEmptyRules(rules);
  rules.dropUseless();
  removeCycles(rules);
  rules.dropUseless();
  removeInOrder(rules);
  return rules;
}

}  // namespace interpretar::lr
