#include "lr/conflicts/counterexamples.hpp"

#include <algorithm>
#include <map>

#include "lr/constructions/relations.hpp"
#include "lr/steps/driver.hpp"

namespace interpretar::lr {
namespace {

constexpr std::size_t kMostWordsOnASide = 24;
// In items, over all the groups. It is about half a second.
constexpr std::size_t kMostItemsVisited = 1'000'000;

// The node of a tree that has a token as one of its own parts.
struct Parent {
  Item item;  // with its dot before the token
  std::size_t first = 0;
  std::size_t end = 0;
};

Parent parentOf(const Grammar& grammar, std::span<const int> tokens, const ActionSequence& actions,
                std::size_t position) {
  Forest forest(grammar);
  int top = Forest::kBottom;
  for (const Action action : actions) {
    const std::size_t next = forest[top].end;
    top = action.kind == Action::Kind::Shift ? forest.shift(top, tokens[next], next)
                                             : forest.reduce(top, action.target, next);
    const std::vector<int> parts =
        action.kind == Action::Kind::Shift ? std::vector<int>() : forest.partsOf(top);
    for (std::size_t dot = 0; dot < parts.size(); ++dot) {
      const ParseNode& part = forest[parts[dot]];
      if (part.rule == ParseNode::kNoRule && part.first == position)
        return {{action.target, dot}, forest[top].first, forest[top].end};
    }
  }
  return {{0, 1}};  // the end of the input
}

// Those that the first parse reduces by more often.
void addRulesOnlyIn(const ActionSequence& one, const ActionSequence& other,
                    std::vector<int>& rules) {
  for (const Action action : one) {
    if (action.kind == Action::Kind::Reduce && std::ranges::count(rules, action.target) == 0 &&
        std::ranges::count(one, action) > std::ranges::count(other, action))
      rules.push_back(action.target);
  }
}

// `shifted` and `reduced` are the token's parents in the two trees.
ConflictGroup::Kind kindOfAmbiguity(const Grammar& grammar, const Conflict& it,
                                    const Parent& shifted, const Parent& reduced) {
  using enum ConflictGroup::Kind;
  const std::vector<int>& ending = grammar.rules[it.items[1].rule].right;
  if (!it.isShiftReduce() || ending.empty() ||
      (shifted.first == reduced.first && shifted.end == reduced.end &&
       shifted.item.rule != reduced.item.rule))
    return SameText;
  const auto before = std::span(grammar.rules[shifted.item.rule].right).first(shifted.item.dot);
  const auto continues = [&](const Item& item) {
    const Rule& rule = grammar.rules[item.rule];
    return item.dot > 0 && item.dot < rule.right.size() && canBe(grammar, ending.back(), rule.left);
  };
  if (isListOf(grammar, grammar.rules[shifted.item.rule], grammar.rules[it.items[1].rule].left) &&
      continues(shifted.item))
    return OpenEnd;
  if (std::ranges::equal(before, ending) || continues(shifted.item)) return OptionalEnd;
  return before.empty() && std::ranges::any_of(grammar.states[it.state].items, continues)
             ? OpenEnd
             : SameText;
}

}  // namespace

Sentence sentenceOf(const std::vector<int>& tokens, const TokenSpellings& words) {
  Sentence sentence{tokens, {}};
  std::map<int, std::size_t> uses;  // 1 + 2 * 3 reads better than 1 + 1 * 1
  for (const int token : tokens)
    sentence.words.push_back(words[token][uses[token]++ % words[token].size()]);
  return sentence;
}

void CounterexampleFinder::explain(ConflictGroup& group) {
  if (effort_ > kMostItemsVisited) return;
  group.wasSearched = true;
  const Conflict& it = group.first();
  if (group.kind == ConflictGroup::Kind::NotInLalr) return;
  std::array<std::optional<Example>, 2> examples;
  // The reduction that lost needs a more specific context, so its input is more likely to show
  // both sides.
  for (const std::size_t side : {1, 0}) {
    examples[side] = finder_.find(it.state, it.items[side], it.token, effort_);
    if (!examples[side]) return;
    group.stack = grammar_.showSymbols(examples[side]->stack);
    group.isAmbiguous = show(group, *examples[side], *examples[side]);
    if (group.isAmbiguous) return;
  }
  show(group, *examples[0], *examples[1]);
  group.isLoserRefused = !drive(grammar_, examples[1 - it.chosen]->tokens, false).errors.empty();
  // To shift an else is no cure if that loses the input.
  if (group.isLoserRefused && group.kind == ConflictGroup::Kind::DanglingElse)
    group.kind = ConflictGroup::Kind::Other;
}

Counterexample CounterexampleFinder::counterexampleOf(const Example& example) const {
  const Sentence sentence = sentenceOf(example.tokens, words_);
  const std::size_t at = example.position;
  const std::size_t end = std::max(at + 1, example.tokens.size() - 1);
  return {sentence.show(0, at, kMostWordsOnASide) + (at > 0 ? " • " : "• ") +
              sentence.show(at, end, kMostWordsOnASide),
          example.tokens};
}

bool CounterexampleFinder::show(ConflictGroup& group, const Example& first,
                                const Example& second) const {
  Conflict& it = group.members.front();
  group.counterexamples = {counterexampleOf(first), counterexampleOf(second)};
  const FoundParses kept =
      findParses(grammar_, first.tokens, kBriefSearch,
                 ConflictChoice{first.position, it.state, it.sides[0], it.sides[1]});
  const FoundParses lost = findParses(grammar_, second.tokens, kBriefSearch,
                                      ConflictChoice{second.position, it.state, it.sides[1]});
  if (kept.found.empty() || lost.found.empty()) return false;
  const ActionSequence& ours = kept.found.front();
  const ActionSequence& theirs = lost.found.front();
  auto trees = contrast(grammar_, {sentenceOf(first.tokens, words_), ours},
                        {sentenceOf(second.tokens, words_), theirs});
  for (const std::size_t side : {0, 1}) group.counterexamples[side].tree = std::move(trees[side]);
  const Parent shifted = parentOf(grammar_, first.tokens, ours, first.position);
  if (it.isShiftReduce()) it.items[0] = shifted.item;
  if (&first != &second) return true;
  addRulesOnlyIn(theirs, ours, group.differingRules);
  addRulesOnlyIn(ours, theirs, group.differingRules);
  if (group.kind == ConflictGroup::Kind::Other)
    group.kind = kindOfAmbiguity(grammar_, it, shifted,
                                 parentOf(grammar_, first.tokens, theirs, first.position));
  return true;
}

std::vector<ConflictGroup> explainConflicts(const Grammar& grammar, const TokenSpellings& words) {
  std::vector<ConflictGroup> groups = groupConflicts(grammar, words);
  if (groups.empty()) return groups;
  CounterexampleFinder finder(grammar, words);
  for (ConflictGroup& group : std::span(groups).first(std::min(groups.size(), kMostExplained)))
    finder.explain(group);
  return groups;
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
  if ((*second)[step].kind == Action::Kind::Shift) std::swap(first, second);
  Conflict conflict = conflictBetween(grammar, state, token, (*first)[step], (*second)[step]);
  if (conflict.isShiftReduce())
    conflict.items[0] = parentOf(grammar, sentence.tokens, *first, forest[top].end).item;
  return {conflict, forest[top].end, contrast(grammar, {sentence, *first}, {sentence, *second})};
}

}  // namespace interpretar::lr
