#include "lr/constructions/classes.hpp"

#include "lr/constructions/ll_table.hpp"
#include "lr/constructions/lr_table.hpp"
#include "support/diagnostic.hpp"

namespace interpretar::lr {
namespace {

std::string firstLlConflict(const Grammar& grammar) {
  const Sets sets(grammar);
  const std::vector<LlConflict> conflicts = conflictsOf(llTableOf(grammar, sets), grammar, sets);
  if (conflicts.empty()) return "";
  const LlConflict& it = conflicts.front();
  return formatted("{} on {}: {}, or {}", grammar.nameOf(it.nonterminal),
                   grammar.nameOf(it.tokens[0]), grammar.showRule(it.rules[0].rule),
                   grammar.showRule(it.rules[1].rule));
}

std::string firstLrConflict(Grammar& grammar, Method method) {
  buildTable(grammar, method);
  const auto words = [&](Action action) -> std::string {
    if (action.kind == Action::Kind::Reduce) return "reduce " + grammar.showRule(action.target);
    return action.target == grammar.finalState ? "accept" : "shift";
  };
  const std::vector<int> tokens = grammar.columns(/*ofTerminals=*/true);
  for (std::size_t state = 0; state < grammar.states.size(); ++state) {
    for (const int token : tokens) {
      if (!grammar.states[state].overruled.contains(token)) continue;
      const std::vector<Action> choices = grammar.states[state].choicesOn(token);
      return formatted("state {} on {}: {}, or {}", state, grammar.nameOf(token), words(choices[0]),
                       words(choices[1]));
    }
  }
  return "";
}

// Pager's automaton is far smaller, and has a conflict just if the canonical one has.
std::string firstLr1Conflict(Grammar& grammar) {
  const std::string ofPager = firstLrConflict(grammar, Method::Pager);
  if (ofPager.empty()) return "";
  return unlessTooLarge([&] { return firstLrConflict(grammar, Method::Canonical); })
      .value_or("with some states merged, since there are too many: " + ofPager);
}

}  // namespace

std::vector<GrammarClass> classify(const Grammar& grammar) {
  Grammar plain = grammar;
  plain.notation = Notation::Book;
  for (Rule& rule : plain.rules) rule.precedence.reset();
  std::vector<GrammarClass> classes{{"LL(1)", firstLlConflict(plain)}};
  // Each class holds the one before it.
  for (const Method method : {Method::Lr0, Method::Slr, Method::Lalr, Method::Canonical}) {
    const bool isKnown = method != Method::Lr0 && classes.back().conflict.empty();
    classes.push_back({nameOf(method), isKnown ? ""
                                       : method == Method::Canonical
                                           ? firstLr1Conflict(plain)
                                           : firstLrConflict(plain, method)});
  }
  return classes;
}

}  // namespace interpretar::lr
