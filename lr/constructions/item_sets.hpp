#pragma once

// Closure, goto, and the collection of item sets that they make.

#include <functional>

#include "lr/constructions/sets.hpp"
#include "support/diagnostic.hpp"

namespace interpretar::lr {

// In the order in which they were added. An LR(1) item has all its lookaheads at once.
using Items = std::vector<Item>;

Items lr0Closure(Items items, const Grammar& grammar);
Items lr1Closure(const Items& kernel, const Grammar& grammar, const Sets& sets);

// The kernel of goto(items, symbol). Its closure is the whole of it.
Items advance(const Items& items, int symbol, const Grammar& grammar);
// The symbols that have a goto, in the order of the items. No state follows the end of the input.
std::vector<int> nextSymbols(const Items& items, const Grammar& grammar);

struct ItemSet {
  Items items;
  boost::container::flat_map<int, int> gotos = {};  // by terminal or nonterminal
};
// Its states are numbered as they are found.
using Automaton = std::vector<ItemSet>;

// Canonical LR(1) can need exponentially many states. Past these, building one fails with a limit.
constexpr std::size_t kMostStates = 20'000;
constexpr std::size_t kMostItems = 2'000'000;
void checkSize(std::size_t states, std::size_t items);

// The item S' → • S, with its lookahead.
Items lr1Start(const Grammar& grammar);
// `identify` gives one value for all the kernels that are to be one state.
using OnItems = std::function<Items(const Items&)>;
Automaton collect(const Items& start, const Grammar& grammar, const OnItems& closure,
                  const OnItems& identify);
Items sorted(Items kernel);

Automaton lr0Automaton(const Grammar& grammar, const OnItems& identify = sorted);
Automaton lr1Automaton(const Grammar& grammar, const Sets& sets);
// LR(1), with those states merged that cannot gain a conflict by it. Menhir builds this one.
Automaton pagerAutomaton(const Grammar& grammar, const Sets& sets);

// By rule, dot and lookaheads.
bool operator<(const Item& a, const Item& b);

}  // namespace interpretar::lr
