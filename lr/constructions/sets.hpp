#pragma once

// Nullable, FIRST and FOLLOW.

#include <span>
#include <vector>

#include "lr/constructions/rule_order.hpp"
#include "lr/tables/grammar.hpp"
#include "support/stack_guard.hpp"

namespace interpretar::lr {

// Applies `learn` to every rule, repeatedly, until it reports nothing new.
template <class Learn>
void untilNothingChanges(const Grammar& grammar, Learn learn) {
  RuleOrder order(grammar);
  for (bool hasChanged = true; hasChanged;) {
    checkStack();
    hasChanged = false;
    for (const Rule* rule : order.nextPass()) hasChanged = learn(*rule) || hasChanged;
  }
}

// Whether that has added anything.
inline bool grow(TokenSet& set, const TokenSet& more) {
  if (more.is_subset_of(set)) return false;
  set |= more;
  return true;
}

// By symbol.
struct Sets {
  // One step of their making.
  struct Growth {
    enum class Set { Nullable, First, Follow };
    Set set;
    int symbol;
    const Rule* rule;
    std::size_t place = 0;  // of the symbol whose FOLLOW grows, in the rule's right side
    std::size_t source =
        0;  // of the symbol whose FIRST it gets. At the end, FOLLOW of the left side
    TokenSet tokens = TokenSet();
  };

  explicit Sets(const Grammar& grammar);

  bool areNullable(std::span<const int> symbols) const;
  TokenSet firstOf(std::span<const int> symbols) const;
  // The tokens that can start the symbols, if one of `after` comes behind them.
  TokenSet firstOf(std::span<const int> symbols, const TokenSet& after) const;

  std::vector<bool> nullable;
  std::vector<TokenSet> first;
  std::vector<TokenSet> follow;
  std::vector<Growth> history;

 private:
  bool learnNullable(const Rule& rule);
  bool learnFirst(const Rule& rule);
  bool learnFollow(const Rule& rule);
  bool add(const TokenSet& tokens, Growth why);
};

}  // namespace interpretar::lr
