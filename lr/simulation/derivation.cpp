#include "lr/simulation/derivation.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

#include "support/stack_guard.hpp"

namespace interpretar::lr {
namespace {

// About a tenth of a second. An ambiguous grammar takes cubic time.
constexpr std::size_t kMostSteps = 1'000'000;

struct EarleyItem {
  int rule;
  std::size_t dot;
  std::size_t origin;

  EarleyItem advanced() const { return {rule, dot + 1, origin}; }
  bool operator<(const EarleyItem& other) const {
    return std::tie(rule, dot, origin) < std::tie(other.rule, other.dot, other.origin);
  }
};

// The items at one place, by the symbol that each waits for.
using Waiting = std::map<int, std::vector<EarleyItem>>;

}  // namespace

std::optional<bool> derives(const Grammar& grammar, const Derivation& question) {
  const std::span<const int> symbols = question.symbols;
  if (symbols.size() == 1 && symbols[0] == question.start) return true;
  std::vector<Waiting> sets;
  std::vector<EarleyItem> agenda;
  const auto predict = [&](int symbol, std::size_t at) {
    for (const int rule : grammar.rulesOf[symbol]) {
      if (rule != question.withoutRule) agenda.push_back({rule, 0, at});
    }
  };
  predict(question.start, 0);
  for (std::size_t at = 0, steps = 0; !agenda.empty(); ++at) {
    Waiting& here = sets.emplace_back();
    std::set<EarleyItem> seen;
    std::set<int> empty;  // the symbols that have matched nothing here
    for (; !agenda.empty(); checkStack()) {
      const EarleyItem item = agenda.back();
      agenda.pop_back();
      if (++steps > kMostSteps) return std::nullopt;
      if (item.dot > 0 && !seen.insert(item).second) continue;
      const Rule& rule = grammar.rules[item.rule];
      if (item.dot < rule.right.size()) {
        const int next = rule.right[item.dot];
        here[next].push_back(item);
        if (here[next].size() == 1) predict(next, at);
        if (empty.contains(next)) agenda.push_back(item.advanced());
      } else if (at >= question.onStack) {
        if (at == symbols.size() && item.origin == 0 && rule.left == question.start) return true;
        if (item.origin == at) empty.insert(rule.left);
        const auto parents = sets[item.origin].find(rule.left);
        if (parents == sets[item.origin].end()) continue;
        for (const EarleyItem& parent : parents->second) agenda.push_back(parent.advanced());
      }
    }
    if (at == symbols.size()) break;
    for (const EarleyItem& item : here[symbols[at]]) agenda.push_back(item.advanced());
  }
  return false;
}

}  // namespace interpretar::lr
