#include "lr/conflicts/conflicts.hpp"

#include <algorithm>
#include <boost/algorithm/string/predicate.hpp>
#include <map>
#include <set>
#include <utility>

#include "lr/constructions/lookaheads.hpp"
#include "lr/constructions/relations.hpp"

namespace interpretar::lr {
namespace {

using GroupKind = ConflictGroup::Kind;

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

bool isDanglingElse(const Grammar& grammar, const Conflict& it, const TokenSpellings& words) {
  const Rule& kept = grammar.rules[it.items[0].rule];
  const Rule& lost = grammar.rules[it.items[1].rule];
  if (boost::icontains(grammar.nameOf(it.token), "else") ||
      boost::iequals(words[it.token].front(), "else"))
    return true;
  return lost.right.size() > 2 && grammar.isTerminal(lost.right[0]) &&
         !grammar.isTerminal(lost.right.back()) && lost.right.back() == kept.right.back() &&
         std::ranges::equal(std::span(kept.right).first(it.items[0].dot), lost.right);
}

GroupKind kindOf(const Grammar& grammar, const Conflict& it, const TokenSpellings& words) {
  const Rule& kept = grammar.rules[it.items[0].rule];
  const Rule& lost = grammar.rules[it.items[1].rule];
  if (grammar.isMidRule(lost.left) || grammar.isMidRule(kept.left)) return GroupKind::MidRuleAction;
  if (!it.isShiftReduce()) return GroupKind::Other;
  if (it.token == kError || (!lost.right.empty() && lost.right.back() == kError))
    return GroupKind::ErrorRules;
  if (!rulesThatExtend(grammar, it).empty()) return GroupKind::Operators;
  return isDanglingElse(grammar, it, words) ? GroupKind::DanglingElse : GroupKind::Other;
}

// A side that reduces on a token that is not among its item's lookaheads.
std::optional<std::size_t> needlessSideOf(const Conflict& it, const Grammar& lalr) {
  for (const std::size_t side : {1, 0}) {
    for (const Item& item : lalr.states[it.state].items) {
      if (it.sides[side] == Action{Action::Kind::Reduce, item.rule} && !lalr.nextIn(item) &&
          !item.lookaheads[it.token])
        return side;
    }
  }
  return std::nullopt;
}

// Conflicts with one key have one cause.
std::tuple<GroupKind, int, int> keyOf(const Grammar& grammar, const Conflict& it, GroupKind kind) {
  const int lost = it.items[1].rule;
  const std::vector<int>& right = grammar.rules[lost].right;
  if (kind == GroupKind::Operators) return {kind, right.back(), 0};
  if (kind == GroupKind::ErrorRules && it.items[0].dot > 0) return {kind, it.items[0].rule, -2};
  // Many rules may end in one list, which the token could make longer.
  const bool lengthensList =
      kind == GroupKind::Other && it.isShiftReduce() && it.items[0].dot == 0 && right.size() > 1 &&
      std::ranges::any_of(grammar.states[it.state].items, [&](const Item& item) {
        return item.dot == 1 && grammar.rules[item.rule].left == right.back();
      });
  if (lengthensList) return {kind, right.back(), -2};
  return {kind, lost, it.isShiftReduce() ? -1 : it.items[0].rule};
}

}  // namespace

Conflict conflictBetween(const Grammar& grammar, int state, int token, Action first,
                         Action second) {
  const State& it = grammar.states[state];
  return {state,
          token,
          {first, second},
          {itemFor(grammar, it, token, first), itemFor(grammar, it, token, second)},
          it.actionOn(token) == second ? 1U : 0U,
          it.silent.contains(token)};
}

std::vector<Conflict> conflictsOf(const Grammar& grammar) {
  std::vector<Conflict> conflicts;
  for (int state = 0; state < static_cast<int>(grammar.states.size()); ++state) {
    for (const auto& [token, losers] : grammar.states[state].overruled) {
      std::vector<Action> choices = grammar.states[state].choicesOn(token);
      std::erase(choices, Action());  // %nonassoc has resolved that one
      std::stable_partition(choices.begin(), choices.end(),
                            [](Action it) { return it.kind == Action::Kind::Shift; });
      for (std::size_t i = 1; i < choices.size(); ++i) {
        const bool isAmongLosers = i > 1 && choices[0].kind == Action::Kind::Shift;
        conflicts.push_back(
            conflictBetween(grammar, state, token, choices[isAmongLosers ? 1 : 0], choices[i]));
      }
    }
  }
  return conflicts;
}

bool isListOf(const Grammar& grammar, const Rule& rule, int item) {
  return rule.right.size() > 1 && rule.right[0] == rule.left && rule.left != item &&
         !canBe(grammar, rule.right.back(), rule.left) && canBe(grammar, rule.right.back(), item);
}

std::vector<int> rulesThatExtend(const Grammar& grammar, const Conflict& it) {
  const Rule& lost = grammar.rules[it.items[1].rule];
  std::vector<int> rules;
  if (lost.right.size() < 2 || !canBe(grammar, lost.right.back(), lost.left)) return rules;
  for (const Item& item : grammar.states[it.state].items) {
    const Rule& rule = grammar.rules[item.rule];
    if (item.dot == 1 && rule.right.size() > 1 && !isListOf(grammar, rule, lost.left) &&
        canBe(grammar, lost.right.back(), rule.left) &&
        canStartWith(grammar, rule.right[1], it.token))
      rules.push_back(item.rule);
  }
  return rules;
}

std::vector<ConflictGroup> groupConflicts(const Grammar& grammar, const TokenSpellings& words) {
  std::vector<ConflictGroup> groups;
  std::map<std::pair<std::tuple<GroupKind, int, int>, bool>, std::size_t> numbers;
  std::optional<Grammar> lalr;
  if (grammar.method == Method::Lr0 || grammar.method == Method::Slr)
    addAllLookaheads(lalr.emplace(grammar));
  for (const Conflict& it : conflictsOf(grammar)) {
    const GroupKind kind =
        lalr && needlessSideOf(it, *lalr) ? GroupKind::NotInLalr : kindOf(grammar, it, words);
    const auto [entry, isNew] =
        numbers.try_emplace({keyOf(grammar, it, kind), it.isSilent}, groups.size());
    if (isNew) groups.push_back({kind, {}, lalr ? needlessSideOf(it, *lalr).value_or(0) : 0});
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

// An ambiguous grammar has its conflicts under any construction.
bool mayBeOnlyInLalr(const ConflictGroup& group) {
  return !group.first().isShiftReduce() && group.kind == GroupKind::Other && group.isLoserRefused;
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

}  // namespace interpretar::lr
