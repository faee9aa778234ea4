#include "lr/constructions/lookaheads.hpp"

namespace interpretar::lr {
namespace {

// Follow(p, A): the tokens that can come after an A that starts in state p.
struct Follow {
  TokenSet tokens;
  std::vector<Follow*> includedIn = {};
};

// Calls `visit` with the item, and with each that it becomes as its dot moves through the states.
template <class Visit>
void walk(const Automaton& states, const Grammar& grammar, int state, Item item, Visit visit) {
  for (;; ++item.dot) {
    visit(state, item);
    const auto next = states[state].gotos.find(grammar.nextIn(item).value_or(kInvalid));
    if (next == states[state].gotos.end() || next->second == kNoState) return;
    state = next->second;
  }
}

void spread(std::vector<Follow*> waiting) {
  for (; !waiting.empty(); checkStack()) {
    const Follow* from = waiting.back();
    waiting.pop_back();
    for (Follow* to : from->includedIn) {
      if (grow(to->tokens, from->tokens)) waiting.push_back(to);
    }
  }
}

}  // namespace

void addLookaheads(Automaton& states, const Grammar& grammar, const Sets& sets, Lookaheads kind) {
  std::vector<std::map<int, Follow>> follows(states.size());
  std::vector<Follow*> all;
  const auto follow = [&](int state, int symbol) -> Follow& {
    const auto [entry, isNew] = follows[state].try_emplace(symbol);
    if (isNew) all.emplace_back(&entry->second)->tokens.resize(grammar.terminalCount);
    return entry->second;
  };
  const auto forEachItem = [&](auto act) {
    for (int p = 0; p < std::ssize(states); ++p, checkStack()) {
      for (const Item& item : states[p].items)
        act(p, Item{item.rule, item.dot}, grammar.rules[item.rule]);
    }
  };

  // Let A → α B β start in p, and α lead to q. Follow(q, B) holds FIRST(β) and, if β is nullable,
  // Follow(p, A).
  follow(0, grammar.rules[0].left).tokens.set(kEnd);
  forEachItem([&](int p, const Item& start, const Rule& rule) {
    if (start.dot > 0 && kind == Lookaheads::Exact) return;
    walk(states, grammar, p, start, [&](int q, const Item& item) {
      const std::optional<int> b = grammar.nextIn(item);
      if (!b || grammar.isTerminal(*b)) return;
      const auto beta = std::span(rule.right).subspan(item.dot + 1);
      follow(q, *b).tokens |= sets.firstOf(beta);
      if (sets.areNullable(beta)) follow(p, rule.left).includedIn.push_back(&follow(q, *b));
    });
  });
  spread(all);

  // An item of a rule for A has the lookaheads Follow(p, A), for each p in which it can start.
  for (ItemSet& state : states) {
    for (Item& item : state.items) item.lookaheads = TokenSet(grammar.terminalCount);
  }
  forEachItem([&](int p, const Item& start, const Rule& rule) {
    if (start.dot > 0) return;
    const TokenSet& tokens = follow(p, rule.left).tokens;
    walk(states, grammar, p, start, [&](int q, const Item& item) {
      const auto isIt = [&](const Item& it) { return it.rule == item.rule && it.dot == item.dot; };
      std::ranges::find_if(states[q].items, isIt)->lookaheads |= tokens;
    });
  });
}

void addAllLookaheads(Grammar& grammar) {
  Automaton states;
  for (int number = 0; number < std::ssize(grammar.states); ++number) {
    ItemSet& state = states.emplace_back(ItemSet{grammar.states[number].items});
    for (const Item& item : state.items) {
      const std::optional<int> next = grammar.nextIn(item);
      if (const auto target = next ? grammar.successor(number, *next) : std::nullopt)
        state.gotos[*next] = *target;
    }
  }
  addLookaheads(states, grammar, Sets(grammar));
  for (std::size_t i = 0; i < states.size(); ++i)
    grammar.states[i].items = std::move(states[i].items);
}

// The same symbols lead to an LR(1) state and to the LALR state that has its core.
void nameMergedStates(Grammar& lalr, const Grammar& canonical) {
  std::map<int, int> twins{{0, 0}};
  for (std::vector<int> waiting{0}; !waiting.empty(); checkStack()) {
    const int from = waiting.back();
    waiting.pop_back();
    for (const int symbol : nextSymbols(canonical.states[from].items, canonical)) {
      const std::optional<int> to = canonical.successor(from, symbol);
      const std::optional<int> twin = lalr.successor(twins.at(from), symbol);
      if (to && twin && twins.try_emplace(*to, *twin).second) waiting.push_back(*to);
    }
  }
  for (const auto& [state, twin] : twins) lalr.states[twin].merged.push_back(state);
}

}  // namespace interpretar::lr
