#include "lr/constructions/lookaheads.hpp"

#include <set>

#include "lr/constructions/sets.hpp"

namespace interpretar::lr {

void addAllLookaheads(Grammar& grammar) {
  const Sets sets(grammar);
  // By state, and then by rule and dot.
  std::vector<std::map<std::pair<int, std::size_t>, TokenSet>> found(grammar.states.size());
  std::set<int> waiting{0};
  const auto add = [&](int state, int rule, std::size_t dot, const TokenSet& tokens) {
    const auto [entry, isNew] = found[state].try_emplace({rule, dot}, tokens);
    if (isNew || !tokens.is_subset_of(entry->second)) waiting.insert(state);
    entry->second |= tokens;
  };
  add(0, 0, 0, sets.firstOf({}));
  while (!waiting.empty()) {
    checkStack();
    const int state = waiting.extract(waiting.begin()).value();
    for (const auto& [item, tokens] : found[state]) {
      const auto rest = std::span(grammar.rules[item.first].right).subspan(item.second);
      if (rest.empty()) continue;
      if (const std::optional<int> next = grammar.successor(state, rest[0]))
        add(*next, item.first, item.second + 1, tokens);
      TokenSet following = sets.firstOf(rest.subspan(1));
      if (sets.areNullable(rest.subspan(1))) following |= tokens;
      for (const int rule : grammar.rulesOf[rest[0]]) add(state, rule, 0, following);
    }
  }
  for (std::size_t state = 0; state < found.size(); ++state) {
    for (Item& item : grammar.states[state].items) {
      const auto it = found[state].find({item.rule, item.dot});
      if (it != found[state].end()) item.lookaheads = membersOf(it->second);
    }
  }
}

}  // namespace interpretar::lr
