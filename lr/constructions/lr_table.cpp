#include "lr/constructions/lr_table.hpp"

#include "lr/constructions/lookaheads.hpp"
#include "lr/constructions/settling.hpp"

namespace interpretar::lr {
namespace {

// The methods differ only in their automaton, and in the tokens on which an item reduces.
Automaton automatonOf(const Grammar& grammar, const Sets& sets, bool isPlys) {
  if (grammar.method == Method::Canonical) return lr1Automaton(grammar, sets);
  if (grammar.method == Method::Pager) return pagerAutomaton(grammar, sets);
  // PLY takes two kernels for one only if their items are in the same order.
  Automaton states = isPlys ? lr0Automaton(grammar, std::identity()) : lr0Automaton(grammar);
  if (grammar.method == Method::Lalr)
    addLookaheads(states, grammar, sets, isPlys ? Lookaheads::AsPly : Lookaheads::Exact);
  return states;
}

std::vector<int> tokensThatReduce(const Item& item, const Grammar& grammar, const Sets& sets) {
  if (grammar.method == Method::Lr0) return grammar.columns(/*ofTerminals=*/true);
  if (grammar.method == Method::Slr) return membersOf(sets.follow[grammar.rules[item.rule].left]);
  return membersOf(item.lookaheads);
}

Row rowOf(const ItemSet& state, const Grammar& grammar, const Sets& sets) {
  Row row;
  // The order matters only to PLY and to Happy, which settle a conflict item by item.
  for (const Item& item : grammar.notation == Notation::Happy ? sorted(state.items) : state.items) {
    const std::optional<int> next = grammar.nextIn(item);
    if (next == kEnd) {  // S' → S •: accept
      row[kEnd].push_back({Action::Kind::Shift, grammar.finalState});
    } else if (!next) {  // A → α •: reduce
      for (const int token : tokensThatReduce(item, grammar, sets))
        row[token].push_back({Action::Kind::Reduce, item.rule});
    } else if (grammar.isTerminal(*next)) {  // A → α • a β: shift
      row[*next].push_back({Action::Kind::Shift, state.gotos.at(*next)});
    }
  }
  return row;
}

}  // namespace

void buildTable(Grammar& grammar, Method method) {
  const bool isTheTools = method == Method::Own;
  if (!isTheTools) grammar.method = method;
  grammar.finalState = kNoState;
  grammar.states.clear();
  const Sets sets(grammar);
  for (ItemSet& set : automatonOf(grammar, sets, isTheTools && grammar.notation == Notation::Ply)) {
    checkStack();
    State& state = grammar.states.emplace_back();
    settle(rowOf(set, grammar, sets), grammar, state);
    for (const auto& [symbol, target] : set.gotos) {
      if (!grammar.isTerminal(symbol)) state.gotos[symbol] = target;
    }
    state.items = std::move(set.items);
  }
  if (isTheTools) finishAsTheTool(grammar);
}

}  // namespace interpretar::lr
