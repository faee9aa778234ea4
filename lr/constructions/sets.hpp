#pragma once

#include <boost/dynamic_bitset.hpp>
#include <span>
#include <vector>

#include "lr/tables/grammar.hpp"
#include "support/stack_guard.hpp"

namespace interpretar::lr {

// Applies `learn` to every rule, repeatedly, until it reports nothing new.
template <class Learn>
void untilNothingChanges(const Grammar& grammar, Learn learn) {
  for (bool hasChanged = true; hasChanged;) {
    checkStack();
    hasChanged = false;
    for (const Rule& rule : grammar.rules)
      hasChanged = (rule.isUseful && learn(rule)) || hasChanged;
  }
}

// Whether the symbol is `start`, or leads to it through the first symbols of its rules.
bool canStartWith(const Grammar& grammar, int symbol, int start);
// The same, by rules of one symbol each.
bool canBe(const Grammar& grammar, int outer, int inner);

using TokenSet = boost::dynamic_bitset<>;
std::vector<int> membersOf(const TokenSet& set);

// The textbook's three sets, by symbol.
struct Sets {
  explicit Sets(const Grammar& grammar);

  bool areNullable(std::span<const int> symbols) const;
  TokenSet firstOf(std::span<const int> symbols) const;

  std::vector<bool> nullable;
  std::vector<TokenSet> first;
  std::vector<TokenSet> follow;
};

}  // namespace interpretar::lr
