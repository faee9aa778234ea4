#include "lr/constructions/settling.hpp"

#include <algorithm>

#include "support/format.hpp"

namespace interpretar::lr {
namespace {

using Actions = std::vector<Action>;

bool isShift(Action action) { return action.kind == Action::Kind::Shift; }

// One cell, with a function for each tool. Each gets the actions that the items ask for.
class Cell {
 public:
  Cell(const Grammar& grammar, State& state, int token)
      : grammar_(grammar), state_(state), token_(token) {}

  // Precedence compares the shift with each reduction. Of the rest, the shift or the first rule
  // wins.
  void asBison(const Actions& asked) {
    Actions left;
    bool isError = false;
    for (const Action action : inOrder(asked)) {
      const bool meetsShift = !left.empty() && isShift(left[0]);
      const Winner winner = meetsShift ? decide(action) : Winner::Unknown;
      if (winner == Winner::Rule || winner == Winner::Neither) left.erase(left.begin());
      if (winner == Winner::Rule || winner == Winner::Unknown) left.push_back(action);
      isError = isError || winner == Winner::Neither;
    }
    choose(isError ? Action() : left[0], left);
  }

  // It goes through the items in order, and a missing precedence is the lowest, and to the right.
  void asPly(const Actions& asked) {
    Action chosen;
    Actions rivals;
    for (const Action action : asked) {
      if (chosen.kind == Action::Kind::Error || chosen == action) {
        chosen = action;
      } else if (!isShift(chosen) && !isShift(action)) {
        ++state_.reported.reduceReduce;
        rivals.insert(rivals.end(), {chosen, action});
        if (ruleOf(action).rank < ruleOf(chosen).rank) chosen = action;
      } else {
        const auto [shift, reduction] =
            isShift(action) ? std::pair(action, chosen) : std::pair(chosen, action);
        Winner winner = decide(reduction);
        if (winner == Winner::Unknown) {
          winner = levelOf(reduction) > 0 ? Winner::Rule : Winner::Token;
          rivals.insert(rivals.end(), {shift, reduction});
        }
        if (levelOf(reduction) == 0) ++state_.reported.shiftReduce;
        chosen = winner == Winner::Token ? shift : winner == Winner::Rule ? reduction : Action();
      }
    }
    choose(chosen, rivals);
  }

  // As Bison, but once a reduction has won, it meets the later ones. To accept is the last rule.
  void asOcamlyacc(const Actions& asked) {
    Actions actions = inOrder(asked);
    if (token_ == kEnd && isShift(actions[0]))
      std::rotate(actions.begin(), actions.begin() + 1, actions.end());
    Action chosen = actions[0];
    Actions rivals;
    bool isError = false;
    for (const Action action : std::span(actions).subspan(1)) {
      const Winner winner = isShift(chosen) ? decide(action) : Winner::Unknown;
      if (winner == Winner::Unknown) {
        ++(isShift(chosen) ? state_.reported.shiftReduce : state_.reported.reduceReduce);
        rivals.push_back(action);
      }
      if (winner == Winner::Rule) chosen = action;
      isError = winner == Winner::Neither || (isError && winner != Winner::Rule);
    }
    choose(isError ? Action() : chosen, rivals);
  }

  // Precedence counts only if it says the same for every reduction, and never picks one of several.
  void asMenhir(const Actions& asked) {
    Actions actions = inOrder(asked);
    const bool shifts = isShift(actions[0]);
    std::set<Winner> winners;
    for (const Action action : std::span(actions).subspan(shifts ? 1 : actions.size()))
      winners.insert(decide(action));
    if (winners == std::set{Winner::Token}) return choose(actions[0], {});
    if (winners == std::set{Winner::Neither}) return choose({}, {});
    if (winners == std::set{Winner::Rule} && actions.size() == 2) return choose(actions[1], {});
    state_.reasons.erase(token_);
    (shifts && token_ != kEnd ? state_.reported.shiftReduce : state_.reported.reduceReduce) +=
        actions.size() - 1;
    choose(shifts
               ? actions[0]
               : *std::ranges::min_element(actions, {}, [&](Action it) { return ruleOf(it).rank; }),
           actions);
  }

  // It goes through the items by rule. Of two reductions the later wins, unless precedence decides.
  void asHappy(const Actions& asked) {
    Action chosen = asked[0];
    Actions rivals;
    bool isReported = false;
    for (const Action action : asked) {
      if (action == chosen) continue;
      if (action.target == grammar_.finalState || chosen.target == grammar_.finalState)
        return choose({Action::Kind::Shift, grammar_.finalState}, asked);
      const auto [winner, isConflict] = duelInHappy(chosen, action);
      if (isConflict) rivals.insert(rivals.end(), {chosen, action});
      if (!isConflict && winner == action) rivals.clear();
      isReported = isConflict;
      if (winner == Action()) return choose({}, {});
      chosen = winner;
    }
    choose(chosen, rivals);
    if (isReported)
      ++(isShift(chosen) ? state_.reported.shiftReduce : state_.reported.reduceReduce);
  }

 private:
  enum class Winner { Token, Rule, Neither, Unknown };

  // The shift, and then the reductions by rule.
  static Actions inOrder(Actions actions) {
    std::ranges::sort(actions, {}, [](Action it) { return std::pair(it.kind, it.target); });
    actions.erase(std::unique(actions.begin(), actions.end()), actions.end());
    return actions;
  }

  const Rule& ruleOf(Action reduction) const { return grammar_.rules[reduction.target]; }
  int levelOf(Action reduction) const {
    const std::optional<int>& token = ruleOf(reduction).precedence;
    return token ? grammar_.symbols[*token].level : 0;
  }

  // Between shifting the token and this reduction. It notes its reason.
  Winner decide(Action reduction) {
    const int ofToken = grammar_.symbols[token_].level;
    const int ofRule = levelOf(reduction);
    if (ofToken == 0 || ofRule == 0) return Winner::Unknown;
    const std::string& token = grammar_.nameOf(token_);
    const std::string& other = grammar_.nameOf(*ruleOf(reduction).precedence);
    const std::string& associativity = grammar_.precedence.at(ofToken).associativity;
    const auto because = [&](Winner winner, std::string reason) {
      state_.reasons[token_] = std::move(reason);
      return winner;
    };
    if (ofToken > ofRule) return because(Winner::Token, bindsTighter(token, other));
    if (ofToken < ofRule) return because(Winner::Rule, bindsTighter(other, token));
    if (associativity == "precedence") return Winner::Unknown;
    return because(associativity == "left"    ? Winner::Rule
                   : associativity == "right" ? Winner::Token
                                              : Winner::Neither,
                   associates(token, associativity));
  }

  std::pair<Action, bool> duelInHappy(Action old, Action next) {
    const auto yields = [&](Action it) { return !isShift(it) && ruleOf(it).yields; };
    if (yields(old) != yields(next)) {
      state_.reasons[token_] = grammar_.showRule((yields(old) ? old : next).target) + " has %shift";
      return {yields(old) ? next : old, false};
    }
    if (isShift(old) || isShift(next)) {
      const auto [shift, reduction] = isShift(old) ? std::pair(old, next) : std::pair(next, old);
      const Winner winner = decide(reduction);
      return {winner == Winner::Rule      ? reduction
              : winner == Winner::Neither ? Action()
                                          : shift,
              winner == Winner::Unknown};
    }
    if (levelOf(old) == 0 || levelOf(next) == 0) return {next, true};
    if (levelOf(old) >= levelOf(next)) return {old.target < next.target ? old : next, true};
    state_.reasons[token_] = bindsTighter(grammar_.nameOf(*ruleOf(next).precedence),
                                          grammar_.nameOf(*ruleOf(old).precedence));
    return {next, false};
  }

  // The rivals are those that no declaration has ruled out.
  void choose(Action action, const Actions& rivals) {
    state_.actions[token_] = action;
    Actions losers = inOrder(rivals);
    std::erase(losers, action);
    if (!losers.empty()) state_.overruled[token_] = std::move(losers);
  }

  const Grammar& grammar_;
  State& state_;
  int token_;
};

}  // namespace

void settle(const Row& row, const Grammar& grammar, State& state) {
  for (const auto& [token, asked] : row) {
    if (asked.size() == 1) {
      state.actions[token] = asked[0];
      continue;
    }
    const std::size_t before = state.reported.shiftReduce + state.reported.reduceReduce;
    Cell cell(grammar, state, token);
    switch (grammar.notation) {
      case Notation::Unknown:
      case Notation::Bison:
      case Notation::Book: cell.asBison(asked); continue;
      case Notation::Ply: cell.asPly(asked); break;
      case Notation::Ocamlyacc: cell.asOcamlyacc(asked); break;
      case Notation::Menhir: cell.asMenhir(asked); break;
      case Notation::Happy: cell.asHappy(asked); break;
    }
    if (state.overruled.contains(token) &&
        state.reported.shiftReduce + state.reported.reduceReduce == before)
      state.silent.insert(token);
  }
}

}  // namespace interpretar::lr
