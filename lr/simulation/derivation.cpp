#include "lr/simulation/derivation.hpp"

#include <algorithm>

#include "support/diagnostic.hpp"
#include "support/stack_guard.hpp"

namespace interpretar::lr {
namespace {

// About a tenth of a second, and some seconds. An ambiguous grammar takes cubic time.
constexpr std::size_t kMostStepsForAHint = 1'000'000;
constexpr std::size_t kMostStepsForAnAnswer = 40'000'000;

}  // namespace

Chart::Chart(const Grammar& grammar, const Derivation& question)
    : grammar_(grammar), start_(question.start), withoutRule_(question.withoutRule), sets_{{0}} {
  predict(start_, -1);
  close(question.onStack == 0);
}

int Chart::advance(int set, int symbol, bool mayFinish) {
  sets_.push_back({static_cast<int>(entries_.size())});
  for (const auto& [next, entry] : waitingIn(set, symbol)) moveOn(entry, -1);
  close(mayFinish);
  return static_cast<int>(sets_.size()) - 1;
}

void Chart::dropLastSet() {
  entries_.resize(sets_.back().begin);
  sets_.pop_back();
}

void Chart::predict(int symbol, int parent) {
  for (const int rule : grammar_.rulesOf[symbol]) {
    if (rule != withoutRule_)
      entries_.push_back({rule, 0, static_cast<int>(sets_.size()) - 1, parent});
  }
}

void Chart::moveOn(int entry, int part) {
  ++steps;
  const Entry moved{entries_[entry].rule, entries_[entry].dot + 1, entries_[entry].origin, entry,
                    part};
  const auto [known, isNew] =
      moved_.try_emplace({moved.rule, moved.dot, moved.origin}, entries_.size());
  if (isNew) return entries_.push_back(moved);
  entries_[known->second].hasTwoWays = true;
}

void Chart::close(bool mayFinish) {
  const int here = static_cast<int>(sets_.size()) - 1;
  std::vector<std::pair<int, int>> waiting;
  std::vector<bool> isPredicted(grammar_.symbols.size());
  isPredicted[start_] = here == 0;
  std::map<int, int> empty;  // by a symbol that has matched nothing here, its entry
  for (int i = sets_.back().begin; i < std::ssize(entries_); ++i, ++steps) {
    checkStack();
    const Entry it = entries_[i];
    const Rule& rule = grammar_.rules[it.rule];
    if (it.dot < std::ssize(rule.right)) {
      const int next = rule.right[it.dot];
      waiting.emplace_back(next, i);
      if (!isPredicted[next]) predict(next, i);
      isPredicted[next] = true;
      if (empty.contains(next)) moveOn(i, empty.at(next));
    } else if (mayFinish && it.origin < here) {
      for (const auto& [next, parent] : waitingIn(it.origin, rule.left)) moveOn(parent, i);
    } else if (mayFinish && !empty.emplace(rule.left, i).second) {
      entries_[empty.at(rule.left)].hasTwoWays = true;
    } else if (mayFinish) {
      for (const auto& [next, parent] : waiting) {
        if (next == rule.left) moveOn(parent, i);
      }
    }
  }
  std::ranges::sort(waiting);
  sets_.back().waiting = std::move(waiting);
  moved_.clear();
}

std::span<const std::pair<int, int>> Chart::waitingIn(int set, int symbol) const {
  const auto& all = sets_[set].waiting;
  return {std::ranges::lower_bound(all, std::pair(symbol, 0)),
          std::ranges::lower_bound(all, std::pair(symbol + 1, 0))};
}

std::span<const Chart::Entry> Chart::operator[](int set) const {
  const std::size_t end = set + 1 < std::ssize(sets_) ? sets_[set + 1].begin : entries_.size();
  return std::span(entries_).first(end).subspan(sets_[set].begin);
}

const Chart::Entry* Chart::wholeIn(int set) const {
  for (const Entry& it : (*this)[set]) {
    const Rule& rule = grammar_.rules[it.rule];
    if (it.origin == 0 && rule.left == start_ && it.dot == std::ssize(rule.right)) return &it;
  }
  return nullptr;
}

// Visits the entries that this one was made of, from its last symbol to its first.
template <class Visit>
void Chart::walkBack(int entry, Visit visit) const {
  for (std::vector<int> waiting{entry}; !waiting.empty(); checkStack()) {
    const Entry& it = entries_[waiting.back()];
    waiting.pop_back();
    visit(it);
    if (it.dot > 0) waiting.push_back(it.before);
    if (it.part >= 0) waiting.push_back(it.part);
  }
}

ActionSequence Chart::actionsTo(const Entry& entry) const {
  ActionSequence actions;
  for (auto open = static_cast<int>(&entry - entries_.data()); open >= 0;
       open = entries_[open].before) {
    walkBack(open, [&](const Entry& it) {
      if (it.dot > 0)
        actions.push_back(it.part < 0 ? Action{Action::Kind::Shift}
                                      : Action{Action::Kind::Reduce, entries_[it.part].rule});
    });
    while (entries_[open].dot > 0) open = entries_[open].before;
  }
  std::ranges::reverse(actions);
  return actions;
}

bool Chart::hasTwoTrees(const Entry& entry) const {
  bool found = false;
  walkBack(static_cast<int>(&entry - entries_.data()),
           [&](const Entry& it) { found = found || it.hasTwoWays; });
  return found;
}

std::optional<bool> derives(const Grammar& grammar, const Derivation& question) {
  const std::span<const int> symbols = question.symbols;
  if (symbols.size() == 1 && symbols[0] == question.start) return true;
  Chart chart(grammar, question);
  int set = 0;
  for (const int symbol : symbols) {
    if (chart.steps > kMostStepsForAHint) return std::nullopt;
    set = chart.advance(set, symbol, set + 1 >= static_cast<int>(question.onStack));
    if (chart[set].empty()) return false;
  }
  return chart.wholeIn(set) != nullptr;
}

RulesParse parseByRules(const Grammar& grammar, std::span<const int> tokens) {
  Chart chart(grammar, {grammar.rules[0].left, tokens});
  int set = 0;
  while (set < std::ssize(tokens) && !chart[chart.advance(set, tokens[set])].empty()) {
    ++set;
    if (chart.steps > kMostStepsForAnAnswer)
      fail(
          tooLarge("the table has conflicts, and there are too many ways to read this input; try a "
                   "shorter one"));
  }
  if (const Chart::Entry* whole = chart.wholeIn(set))
    return {chart.actionsTo(*whole), true, chart.hasTwoTrees(*whole), {}};
  TokenSet expected(grammar.terminalCount);
  for (const Chart::Entry& it : chart[set]) {
    const std::optional<int> next = grammar.nextIn({it.rule, static_cast<std::size_t>(it.dot)});
    if (next && grammar.isTerminal(*next)) expected.set(*next);
  }
  return {chart.actionsTo(chart[set].front()), false, false, membersOf(expected)};
}

}  // namespace interpretar::lr
