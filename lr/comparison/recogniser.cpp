#include "lr/comparison/recogniser.hpp"

#include <boost/container_hash/hash.hpp>
#include <unordered_map>

#include "lr/conflicts/examples.hpp"
#include "lr/constructions/settling.hpp"
#include "lr/simulation/derivation.hpp"

namespace interpretar::lr {
namespace {

// What the rules that are under way still need, at least.
struct Debts {
  static constexpr std::size_t kEndless = 1'000'000;

  std::size_t fromHere = kEndless;
  std::size_t afterNext = kEndless;  // once some nonterminal that starts here has ended
};

class DebtTable {
 public:
  explicit DebtTable(const Grammar& grammar) : grammar_(grammar), hasOwnEnd_(endTokenOf(grammar)) {
    const ExampleFinder shortest(grammar);
    for (int rule = 0; rule < std::ssize(grammar.rules); ++rule) {
      const auto right = std::span(grammar.rules[rule].right)
                             .first(grammar.rules[rule].right.size() - (rule == 0 ? 1 : 0));
      std::vector<std::size_t>& lengths =
          lengths_.emplace_back(grammar.rules[rule].right.size() + 1);
      for (std::size_t dot = right.size(); dot-- > 0;)
        lengths[dot] = lengths[dot + 1] + shortest.lengthOf(right.subspan(dot, 1));
    }
  }

  // For an item whose rule has started where the debts were `outer`.
  void add(Debts& debts, int rule, std::size_t dot, const Debts& outer) const {
    debts.fromHere = std::min(debts.fromHere, lengths_[rule][dot] + outer.afterNext);
    const std::vector<int>& right = grammar_.rules[rule].right;
    if (dot < right.size() && !grammar_.isTerminal(right[dot]))
      debts.afterNext = std::min(debts.afterNext, lengths_[rule][dot + 1] + outer.afterNext);
  }

  // Nobody types OCaml's EOF.
  std::size_t toType(const Debts& debts) const {
    return debts.fromHere - (hasOwnEnd_ && debts.fromHere > 0 ? 1 : 0);
  }

 private:
  const Grammar& grammar_;
  bool hasOwnEnd_;
  std::vector<std::vector<std::size_t>> lengths_;  // by rule and dot, of the shortest text after it
};

// A situation is a stack of states.
class TableRecogniser final : public Recogniser {
 public:
  explicit TableRecogniser(const Grammar& grammar) : grammar_(grammar), debts_(grammar) {}

  int after(int stack, int token) override {
    above_.clear();
    const auto top = [&] { return above_.empty() ? stacks_[stack].state : above_.back(); };
    // A cyclic grammar may reduce forever. Each reduction that goes deeper starts the count again.
    for (std::size_t idle = 0; idle < 10 * grammar_.rules.size(); ++idle) {
      ++work;
      const Action action = grammar_.states[top()].actionOn(token);
      if (action.kind == Action::Kind::Error) break;
      if (action.kind == Action::Kind::Shift) {
        if (action.target == grammar_.finalState) return kAccepted;
        for (const int state : above_) stack = push(stack, state);
        return push(stack, action.target);
      }
      const Rule& rule = grammar_.rules[action.target];
      const std::size_t own = std::min(above_.size(), rule.right.size());
      above_.resize(above_.size() - own);
      for (std::size_t i = own; i < rule.right.size(); ++i, idle = 0) stack = stacks_[stack].below;
      above_.push_back(grammar_.states[top()].gotos.at(rule.left));
    }
    return kRefused;
  }

  std::size_t leastToEnd(int stack) const override { return debts_.toType(stacks_[stack].debts); }

 private:
  struct Stack {
    int state;
    int below;
    Debts debts;
  };

  int push(int below, int state) {
    work += 4;
    const auto [entry, isNew] = numbers_.try_emplace({below, state}, stacks_.size());
    if (!isNew) return entry->second;
    Stack it{state, below, {}};
    for (const Item& item : grammar_.states[state].items) {
      if (item.dot == 0) continue;
      int origin = below;
      for (std::size_t i = 1; i < item.dot; ++i) origin = stacks_[origin].below;
      debts_.add(it.debts, item.rule, item.dot, stacks_[origin].debts);
    }
    stacks_.push_back(it);
    return entry->second;
  }

  const Grammar& grammar_;
  DebtTable debts_;
  std::vector<Stack> stacks_{{0, 0, {0, 0}}};
  std::unordered_map<std::pair<int, int>, int, boost::hash<std::pair<int, int>>> numbers_;
  std::vector<int> above_;  // the states that reductions have pushed
};

// A situation is a set of Earley's.
class RulesRecogniser final : public Recogniser {
 public:
  explicit RulesRecogniser(const Grammar& grammar)
      : grammar_(grammar), debts_(grammar), chart_(grammar, {grammar.rules[0].left, {}}) {}

  int after(int set, int token) override {
    const std::size_t before = chart_.steps;
    const int next = chart_.advance(set, token);
    work += 2 + chart_.steps - before;
    // All else in a set follows from the unfinished rules that started before it.
    std::vector<std::array<int, 3>> open;
    Debts debts;
    for (const Chart::Entry& it : chart_[next]) {
      if (it.origin == next || it.dot == std::ssize(grammar_.rules[it.rule].right)) continue;
      open.push_back({it.rule, it.dot, it.origin});
      debts_.add(debts, it.rule, it.dot, ofSets_[it.origin]);
    }
    std::ranges::sort(open);
    const int found = !open.empty() ? numbers_.try_emplace(std::move(open), next).first->second
                      : chart_[next].empty() ? kRefused
                                             : kAccepted;
    found == next ? ofSets_.push_back(debts) : chart_.dropLastSet();
    return found;
  }

  std::size_t leastToEnd(int set) const override { return ofSets_[set].fromHere; }

 private:
  const Grammar& grammar_;
  DebtTable debts_;
  Chart chart_;
  std::vector<Debts> ofSets_{{0, 0}};
  std::map<std::vector<std::array<int, 3>>, int> numbers_;
};

}  // namespace

bool needsEarley(const ProjectParser& parser) {
  return parser.takesEverySentence && parser.grammar.hasConflicts();
}

std::unique_ptr<Recogniser> Recogniser::of(const ProjectParser& parser) {
  if (needsEarley(parser)) return std::make_unique<RulesRecogniser>(parser.grammar);
  return std::make_unique<TableRecogniser>(parser.grammar);
}

}  // namespace interpretar::lr
