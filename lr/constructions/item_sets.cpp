#include "lr/constructions/item_sets.hpp"

#include <algorithm>
#include <utility>

namespace interpretar::lr {

// For each item A → α • B β and each rule B → γ, add B → • γ.
Items lr0Closure(Items items, const Grammar& grammar) {
  std::set<int> expanded;
  for (std::size_t i = 0; i < items.size(); ++i) {
    const std::optional<int> next = grammar.nextIn(items[i]);
    if (!next || grammar.isTerminal(*next) || !expanded.insert(*next).second) continue;
    for (const int rule : grammar.rulesOf[*next]) items.push_back({rule, 0});
  }
  return items;
}

// For each item [A → α • B β, a] and each rule B → γ, add [B → • γ, b] for each b in FIRST(β a).
Items lr1Closure(const Items& kernel, const Grammar& grammar, const Sets& sets) {
  Items items = lr0Closure(kernel, grammar);
  std::map<int, TokenSet> after;  // by B, since all its items get the same lookaheads
  const auto lookaheadsOf = [&](int symbol) -> TokenSet& {
    return after.try_emplace(symbol, grammar.terminalCount).first->second;
  };
  for (bool hasGrown = true; std::exchange(hasGrown, false);) {
    for (Item& item : items) {
      const Rule& rule = grammar.rules[item.rule];
      if (!Grammar::isKernel(item)) item.lookaheads = lookaheadsOf(rule.left);
      const std::optional<int> next = grammar.nextIn(item);
      if (!next || grammar.isTerminal(*next) || item.lookaheads.none()) continue;
      const auto beta = std::span(rule.right).subspan(item.dot + 1);
      if (grow(lookaheadsOf(*next), sets.firstOf(beta, item.lookaheads))) hasGrown = true;
    }
  }
  std::erase_if(items, [](const Item& item) { return item.lookaheads.none(); });
  return items;
}

// For each item A → α • X β, take A → α X • β.
Items advance(const Items& items, int symbol, const Grammar& grammar) {
  Items kernel;
  for (const Item& item : items) {
    if (grammar.nextIn(item) == symbol)
      kernel.push_back({item.rule, item.dot + 1, item.lookaheads});
  }
  return kernel;
}

std::vector<int> nextSymbols(const Items& items, const Grammar& grammar) {
  std::vector<int> symbols;
  std::vector<bool> isListed(grammar.symbols.size());
  for (const Item& item : items) {
    const int next = grammar.nextIn(item).value_or(kEnd);
    if (next != kEnd && !isListed[next]) symbols.push_back(next);
    isListed[next] = true;
  }
  return symbols;
}

// Start with one set. For each set I and each symbol X, add goto(I, X) if it is new.
Automaton collect(const Items& start, const Grammar& grammar, const OnItems& closure,
                  const OnItems& identify) {
  Automaton states;
  std::map<Items, int> numbers;  // by kernel
  std::size_t itemCount = 0;
  const auto numberOf = [&](const Items& kernel) {
    const auto [entry, isNew] = numbers.try_emplace(identify(kernel), states.size());
    if (isNew) {
      states.push_back({closure(kernel)});
      checkSize(states.size(), itemCount += states.back().items.size());
    }
    return entry->second;
  };
  numberOf(start);
  // NOLINTNEXTLINE(modernize-loop-convert): the loop adds states
  for (std::size_t i = 0; i < states.size(); ++i) {
    for (const int symbol : nextSymbols(states[i].items, grammar)) {
      const int target = numberOf(advance(states[i].items, symbol, grammar));
      states[i].gotos[symbol] = target;
    }
  }
  return states;
}

Items sorted(Items kernel) {
  std::sort(kernel.begin(), kernel.end());
  return kernel;
}

Items lr1Start(const Grammar& grammar) {
  return {{0, 0, TokenSet(grammar.terminalCount).set(kEnd)}};
}

Automaton lr0Automaton(const Grammar& grammar, const OnItems& identify) {
  const auto closure = [&](const Items& kernel) { return lr0Closure(kernel, grammar); };
  return collect({{0, 0}}, grammar, closure, identify);
}

Automaton lr1Automaton(const Grammar& grammar, const Sets& sets) {
  const auto closure = [&](const Items& kernel) { return lr1Closure(kernel, grammar, sets); };
  return collect(lr1Start(grammar), grammar, closure, sorted);
}

void checkSize(std::size_t states, std::size_t items) {
  checkStack();
  if (states <= kMostStates && items <= kMostItems) return;
  const bool hasTooManyStates = states > kMostStates;
  fail(tooLarge(formatted("this automaton has more than {} {}, which is the most that we build",
                          hasTooManyStates ? kMostStates : kMostItems,
                          hasTooManyStates ? "states" : "items")));
}

bool operator<(const Item& a, const Item& b) {
  return std::tie(a.rule, a.dot, a.lookaheads) < std::tie(b.rule, b.dot, b.lookaheads);
}

}  // namespace interpretar::lr
