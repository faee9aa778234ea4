#include "lr/constructions/sets.hpp"

#include <algorithm>

namespace interpretar::lr {

Sets::Sets(const Grammar& grammar)
    : nullable(grammar.symbols.size()),
      first(grammar.symbols.size(), TokenSet(grammar.terminalCount)),
      follow(first) {
  for (int token = 0; token < grammar.terminalCount; ++token) first[token].set(token);
  untilNothingChanges(grammar, [&](const Rule& rule) { return learnNullable(rule); });
  untilNothingChanges(grammar, [&](const Rule& rule) { return learnFirst(rule); });
  untilNothingChanges(grammar, [&](const Rule& rule) { return learnFollow(rule); });
}

// If A → α and all of α is nullable, so is A.
bool Sets::learnNullable(const Rule& rule) {
  if (nullable[rule.left] || !areNullable(rule.right)) return false;
  nullable[rule.left] = true;
  history.push_back({Growth::Set::Nullable, rule.left, &rule});
  return true;
}

// If A → α X β and α is nullable, FIRST(A) holds FIRST(X).
bool Sets::learnFirst(const Rule& rule) {
  bool hasGrown = false;
  for (std::size_t x = 0; x < rule.right.size(); ++x) {
    if (add(first[rule.right[x]], {Growth::Set::First, rule.left, &rule, 0, x})) hasGrown = true;
    if (!nullable[rule.right[x]]) break;
  }
  return hasGrown;
}

// If A → α B β X γ and β is nullable, FOLLOW(B) holds FIRST(X).
// If A → α B β and β is nullable, FOLLOW(B) holds FOLLOW(A).
bool Sets::learnFollow(const Rule& rule) {
  const std::vector<int>& right = rule.right;
  bool hasGrown = false;
  for (std::size_t b = 0; b < right.size(); ++b) {
    for (std::size_t x = b + 1;; ++x) {
      const bool isAtEnd = x == right.size();
      const TokenSet& tokens = isAtEnd ? follow[rule.left] : first[right[x]];
      if (add(tokens, {Growth::Set::Follow, right[b], &rule, b, x})) hasGrown = true;
      if (isAtEnd || !nullable[right[x]]) break;
    }
  }
  return hasGrown;
}

bool Sets::add(const TokenSet& tokens, Growth why) {
  TokenSet& set = (why.set == Growth::Set::First ? first : follow)[why.symbol];
  if (tokens.is_subset_of(set)) return false;
  why.tokens = tokens - set;
  set |= tokens;
  history.push_back(std::move(why));
  return true;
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

TokenSet Sets::firstOf(std::span<const int> symbols, const TokenSet& after) const {
  TokenSet set = firstOf(symbols);
  if (areNullable(symbols)) set |= after;
  return set;
}

}  // namespace interpretar::lr
