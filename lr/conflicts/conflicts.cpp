#include "lr/conflicts/conflicts.hpp"

#include <algorithm>
#include <boost/algorithm/string/predicate.hpp>
#include <map>
#include <set>
#include <utility>

#include "lr/conflicts/examples.hpp"
#include "lr/steps/driver.hpp"

namespace interpretar::lr {
namespace {

using GroupKind = ConflictGroup::Kind;

// More groups than anyone reads. Each takes a search of the whole automaton.
constexpr std::size_t kMostExplained = 60;
constexpr std::size_t kMostWordsOnASide = 24;

Item itemFor(const Grammar& grammar, const State& state, int token, Action action) {
  if (action.kind == Action::Kind::Reduce)
    return {action.target, grammar.rules[action.target].right.size()};
  Item best;
  for (bool isFirst = true; const Item& item : state.items) {
    if (grammar.nextIn(item) == token && (std::exchange(isFirst, false) || item.dot > best.dot))
      best = item;
  }
  return best;
}

Conflict conflictBetween(const Grammar& grammar, int state, int token, Action first,
                         Action second) {
  const State& it = grammar.states[state];
  return {state,
          token,
          {first, second},
          {itemFor(grammar, it, token, first), itemFor(grammar, it, token, second)}};
}

bool endsInNonterminal(const Grammar& grammar, const Rule& rule) {
  return rule.right.size() > 1 && !grammar.isTerminal(rule.right.back());
}

GroupKind kindOf(const Grammar& grammar, const Conflict& it, const TokenSpellings& words) {
  const Rule& kept = grammar.rules[it.items[0].rule];
  const Rule& lost = grammar.rules[it.items[1].rule];
  const auto isMidRule = [&](const Rule& rule) {
    return grammar.nameOf(rule.left).find('@') < 2;  // Bison names them $@1 or @1
  };
  if (it.isShiftReduce()) {
    const bool goesOn =
        std::ranges::equal(std::span(kept.right).first(it.items[0].dot), lost.right);
    if (boost::icontains(grammar.nameOf(it.token), "else") ||
        boost::iequals(words[it.token].front(), "else") ||
        (goesOn && endsInNonterminal(grammar, lost) && lost.right.back() == kept.right.back() &&
         grammar.isTerminal(lost.right[0]) && lost.right.size() > 2)) {
      return isMidRule(lost) ? GroupKind::MidRuleAction : GroupKind::DanglingElse;
    }
    // An operator either follows its left operand in the rule, or has a rule of its own.
    const bool extendsOperand =
        std::ranges::any_of(grammar.states[it.state].items, [&](auto& item) {
          const Rule& rule = grammar.rules[item.rule];
          return item.dot == 1 && rule.left == lost.left && rule.right.size() > 1 &&
                 (item.rule == it.items[0].rule ||
                  (it.items[0].dot == 0 && rule.right[1] == kept.left));
        });
    if (endsInNonterminal(grammar, lost) && lost.right.back() == lost.left && extendsOperand)
      return GroupKind::Operators;
  }
  return isMidRule(lost) || isMidRule(kept) ? GroupKind::MidRuleAction : GroupKind::Other;
}

// Two conflicts are in one group if one cure removes both.
std::vector<ConflictGroup> grouped(const Grammar& grammar, const TokenSpellings& words) {
  std::vector<ConflictGroup> groups;
  std::map<std::tuple<GroupKind, int, int>, std::size_t> numbers;
  for (const Conflict& it : conflictsOf(grammar)) {
    const GroupKind kind = kindOf(grammar, it, words);
    const int lost = it.items[1].rule;
    const auto key = kind == GroupKind::Operators
                         ? std::tuple(kind, grammar.rules[lost].left, 0)
                         : std::tuple(kind, lost, it.isShiftReduce() ? -1 : it.items[0].rule);
    const auto [entry, isNew] = numbers.try_emplace(key, groups.size());
    if (isNew) groups.push_back({kind, {}});
    groups[entry->second].members.push_back(it);
  }
  // The clearest example has two different infix operators, and the best of all is 1 + 2 * 3.
  const auto obscurity = [&](const Conflict& it) {
    const bool isPlain = it.items[0].rule != it.items[1].rule && it.items[1].dot == 3 &&
                         grammar.rules[it.items[0].rule].right.size() == 3;
    if (!isPlain) return 2;
    const int first = grammar.rules[it.items[1].rule].right[1];
    return grammar.isTerminal(first) && words[first].front() + words[it.token].front() == "+*" ? 0
                                                                                               : 1;
  };
  for (ConflictGroup& group : groups) {
    if (group.kind == GroupKind::Operators) std::ranges::stable_sort(group.members, {}, obscurity);
  }
  return groups;
}

class CounterexampleFinder {
 public:
  CounterexampleFinder(const Grammar& grammar, const TokenSpellings& words)
      : grammar_(grammar), words_(words), finder_(grammar) {}

  void addCounterexamples(ConflictGroup& group) const {
    const Conflict& it = group.first();
    std::array<std::optional<Example>, 2> examples;
    // The reduction that lost needs a more specific context, so its input is more likely to show
    // both sides.
    for (const std::size_t side : {1, 0}) {
      examples[side] = finder_.find(it.state, it.items[side], it.token);
      if (!examples[side]) return;
      group.stack = grammar_.showSymbols(examples[side]->stack);
      group.isAmbiguous = show(group, *examples[side], *examples[side]);
      if (group.isAmbiguous && group.kind == GroupKind::Other) group.kind = GroupKind::Ambiguous;
      if (group.isAmbiguous) return;
    }
    show(group, *examples[0], *examples[1]);
    const ParseResult parse = drive(grammar_, examples[1]->tokens, false);
    group.isLoserRefused = !parse.errors.empty();
  }

 private:
  Sentence sentenceOf(const Example& example) const {
    Sentence sentence{example.tokens, {}};
    std::map<int, std::size_t> uses;  // 1 + 2 * 3 reads better than 1 + 1 * 1
    for (const int token : example.tokens)
      sentence.words.push_back(words_[token][uses[token]++ % words_[token].size()]);
    return sentence;
  }

  Counterexample counterexampleOf(const Example& example) const {
    const Sentence sentence = sentenceOf(example);
    const std::size_t at = example.position;
    const std::size_t end = std::max(at + 1, example.tokens.size() - 1);
    return {sentence.show(0, at, kMostWordsOnASide) + (at > 0 ? " • " : "• ") +
            sentence.show(at, end, kMostWordsOnASide)};
  }

  // True if each side has a tree for its example.
  bool show(ConflictGroup& group, const Example& first, const Example& second) const {
    const Conflict& it = group.first();
    group.counterexamples = {counterexampleOf(first), counterexampleOf(second)};
    const FoundParses kept = findParses(grammar_, first.tokens, kBriefSearch,
                                        ConflictChoice{first.position, it.state, it.sides[0]});
    const FoundParses lost = findParses(grammar_, second.tokens, kBriefSearch,
                                        ConflictChoice{second.position, it.state, it.sides[1]});
    if (kept.found.empty() || lost.found.empty()) return false;
    // In a cyclic grammar one parse can take both sides, one after the other.
    const bool isSame = kept.found.front() == lost.found.front();
    if (isSame && kept.found.size() < 2) return false;
    auto trees = contrast(grammar_, {sentenceOf(first), kept.found[isSame ? 1 : 0]},
                          {sentenceOf(second), lost.found.front()});
    for (const std::size_t side : {0, 1}) group.counterexamples[side].tree = std::move(trees[side]);
    return true;
  }

  const Grammar& grammar_;
  const TokenSpellings& words_;
  ExampleFinder finder_;
};

}  // namespace

std::vector<Conflict> conflictsOf(const Grammar& grammar) {
  std::vector<Conflict> conflicts;
  for (int state = 0; state < static_cast<int>(grammar.states.size()); ++state) {
    for (const auto& [token, losers] : grammar.states[state].overruled) {
      std::vector<Action> choices = grammar.states[state].choicesOn(token);
      std::erase(choices, Action());  // %nonassoc has resolved that one
      for (std::size_t i = 1; i < choices.size(); ++i) {
        const bool isAmongLosers = i > 1 && choices[0].kind == Action::Kind::Shift;
        conflicts.push_back(
            conflictBetween(grammar, state, token, choices[isAmongLosers ? 1 : 0], choices[i]));
      }
    }
  }
  return conflicts;
}

std::vector<ConflictGroup> explainConflicts(const Grammar& grammar, const TokenSpellings& words) {
  std::vector<ConflictGroup> groups = grouped(grammar, words);
  if (groups.empty()) return groups;
  const CounterexampleFinder finder(grammar, words);
  for (ConflictGroup& group : std::span(groups).first(std::min(groups.size(), kMostExplained)))
    finder.addCounterexamples(group);
  return groups;
}

void markLalrOnly(std::vector<ConflictGroup>& groups, const Grammar& ielr) {
  std::set<std::pair<int, int>> remaining;  // rule and token
  for (const Conflict& it : conflictsOf(ielr)) {
    if (!it.isShiftReduce()) remaining.emplace(it.items[1].rule, it.token);
  }
  for (ConflictGroup& group : groups) {
    const bool isGone = std::ranges::none_of(group.members, [&](const Conflict& it) {
      return it.isShiftReduce() || remaining.contains({it.items[1].rule, it.token});
    });
    if (isGone) group.kind = GroupKind::OnlyInLalr;
  }
}

Ambiguity firstDifference(const Grammar& grammar, const Sentence& sentence,
                          const FoundParses& parses) {
  const ActionSequence* first = &parses.found.front();
  const ActionSequence* second = &parses.found.back();
  Forest forest(grammar);
  int top = Forest::kBottom;
  std::size_t step = 0;
  for (; (*first)[step] == (*second)[step]; ++step) {
    const std::size_t position = forest[top].end;
    top = (*first)[step].kind == Action::Kind::Shift
              ? forest.shift(top, sentence.tokens[position], position)
              : forest.reduce(top, (*first)[step].target, position);
  }
  const int state = forest[top].state;
  const int token = sentence.tokens[forest[top].end];
  const std::vector<Action> choices = grammar.states[state].choicesOn(token);
  if (std::ranges::find(choices, (*second)[step]) < std::ranges::find(choices, (*first)[step]))
    std::swap(first, second);
  return {conflictBetween(grammar, state, token, (*first)[step], (*second)[step]), forest[top].end,
          contrast(grammar, {sentence, *first}, {sentence, *second})};
}

}  // namespace interpretar::lr
