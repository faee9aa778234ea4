#include "lr/constructions/sets.hpp"

#include <algorithm>
#include <set>

namespace interpretar::lr {
namespace {

bool leadsTo(const Grammar& grammar, int symbol, int goal, std::size_t longestRule) {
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
namespace {

bool grow(TokenSet& set, const TokenSet& more) {
  const bool isNew = !more.is_subset_of(set);
  set |= more;
  return isNew;
}

}  // namespace

std::vector<int> membersOf(const TokenSet& set) {
  std::vector<int> members;
  for (auto at = set.find_first(); at != TokenSet::npos; at = set.find_next(at))
    members.push_back(static_cast<int>(at));
  return members;
}

Sets::Sets(const Grammar& grammar)
    : nullable(grammar.symbols.size()),
      first(grammar.symbols.size(), TokenSet(grammar.terminalCount)),
      follow(first) {
  untilNothingChanges(grammar, [&](const Rule& rule) {
    if (nullable[rule.left] || !areNullable(rule.right)) return false;
    nullable[rule.left] = true;
    return true;
  });

  for (int token = 0; token < grammar.terminalCount; ++token) first[token].set(token);
  untilNothingChanges(
      grammar, [&](const Rule& rule) { return grow(first[rule.left], firstOf(rule.right)); });

  untilNothingChanges(grammar, [&](const Rule& rule) {
    bool hasGrown = false;
    for (std::span rest(rule.right); !rest.empty();) {
      TokenSet& set = follow[rest.front()];
      rest = rest.subspan(1);
      hasGrown = grow(set, firstOf(rest)) || hasGrown;
      if (areNullable(rest)) hasGrown = grow(set, follow[rule.left]) || hasGrown;
    }
    return hasGrown;
  });
}

bool Sets::areNullable(std::span<const int> symbols) const {
  return std::ranges::all_of(symbols, [&](int symbol) { return nullable[symbol]; });
}

TokenSet Sets::firstOf(std::span<const int> symbols) const {
  TokenSet set(first.front().size());
  for (const int symbol : symbols) {
    set |= first[symbol];
    if (!nullable[symbol]) break;
  }
  return set;
}

}  // namespace interpretar::lr
