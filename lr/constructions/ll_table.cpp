#include "lr/constructions/ll_table.hpp"

#include <algorithm>

#include "lr/constructions/relations.hpp"

namespace interpretar::lr {

// A → α goes in row A under each token of FIRST(α) and, if α is nullable, of FOLLOW(A).
LlTable llTableOf(const Grammar& grammar, const Sets& sets) {
  LlTable table(grammar.symbols.size());
  for (const int left : grammar.columns(/*ofTerminals=*/false)) {
    for (const int rule : grammar.rulesOf[left]) {
      const std::vector<int>& right = grammar.rules[rule].right;
      const TokenSet first = sets.firstOf(right);
      for (const int token : membersOf(sets.firstOf(right, sets.follow[left])))
        table[left][token].push_back({rule, /*isByFollow=*/!first[token]});
    }
  }
  return table;
}

namespace {

// The first that fits is the one to cure first.
LlConflict::Reason reasonFor(Prediction a, Prediction b, const Grammar& grammar,
                             const Reach& starts) {
  using enum LlConflict::Reason;
  const Rule& one = grammar.rules[a.rule];
  const Rule& other = grammar.rules[b.rule];
  if (starts.isRecursive(one)) return LeftRecursion;
  if (!one.right.empty() && !other.right.empty() && one.right[0] == other.right[0])
    return CommonPrefix;
  if (!a.isByFollow && !b.isByFollow) return FirstAgainstFirst;
  return a.isByFollow && !b.isByFollow ? FirstAgainstFollow : TwoEmptyRules;
}

LlConflict conflictAmong(const std::vector<Prediction>& rules, const Grammar& grammar,
                         const Reach& starts) {
  LlConflict it{grammar.rules[rules[0].rule].left,
                {},
                rules,
                LlConflict::Reason::TwoEmptyRules,
                {rules[0].rule, rules[1].rule}};
  for (const Prediction a : rules) {
    for (const Prediction b : rules) {
      const LlConflict::Reason reason = reasonFor(a, b, grammar, starts);
      if (a == b || reason >= it.reason) continue;
      it.reason = reason;
      it.culprits = {a.rule, b.rule};
    }
    checkStack();
  }
  return it;
}

}  // namespace

std::vector<LlConflict> conflictsOf(const LlTable& table, const Grammar& grammar,
                                    const Sets& sets) {
  const Reach starts(grammar, sets, Reach::Kind::AsFirst);
  std::vector<LlConflict> conflicts;
  for (const int left : grammar.columns(/*ofTerminals=*/false)) {
    for (const int token : grammar.columns(/*ofTerminals=*/true)) {
      const auto cell = table[left].find(token);
      if (cell == table[left].end() || cell->second.size() < 2) continue;
      auto same = std::ranges::find(conflicts, cell->second, &LlConflict::rules);
      if (same == conflicts.end())
        same = conflicts.insert(same, conflictAmong(cell->second, grammar, starts));
      same->tokens.push_back(token);
    }
  }
  return conflicts;
}

}  // namespace interpretar::lr
