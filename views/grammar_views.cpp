#include "views/grammar_views.hpp"

#include <set>

#include "lr/constructions/sets.hpp"
#include "views/text_views.hpp"

namespace interpretar::views {
namespace {

using lr::Action, lr::Grammar, lr::State;

// A grid of more columns would wrap on any screen.
constexpr std::size_t kMostColumns = 28;

bool hasDefaults(const Grammar& grammar) {
  return std::ranges::any_of(grammar.states,
                             [&](const State& it) { return !defaultCell(grammar, it).empty(); });
}

std::string tableKey(const Grammar& grammar) {
  return formatted(
      "\nsN: shift, and go to state N.  rN: reduce by rule N (see --emit=grammar).  acc: accept.\n"
      "A token with no entry {}is an error.\n"
      "s/r is a conflict, in which {} takes the first.\n",
      hasDefaults(grammar) ? "takes the state's default, or else " : "", toolOf(grammar.notation));
}

bool isFinal(const State& state, const Grammar& grammar) {
  return &state - grammar.states.data() == grammar.finalState;
}

std::string drawGrid(const Grammar& grammar, std::span<const int> tokens,
                     std::span<const int> nonterminals) {
  Table table{{"state"}};
  for (const int token : tokens) table[0].push_back(grammar.nameOf(token));
  const bool showsDefaults = hasDefaults(grammar);
  if (showsDefaults) table[0].emplace_back("default");
  table[0].emplace_back("|");
  for (const int nonterminal : nonterminals) table[0].push_back(grammar.nameOf(nonterminal));
  for (const State& state : grammar.states) {
    std::vector<std::string> row{formatted("{:5}", table.size() - 1)};
    for (const int token : tokens) row.push_back(actionCell(grammar, state, token));
    if (showsDefaults) row.push_back(defaultCell(grammar, state));
    row.emplace_back("|");
    for (const int nonterminal : nonterminals)
      row.push_back(state.gotos.contains(nonterminal) ? std::to_string(state.gotos.at(nonterminal))
                                                      : "");
    table.push_back(std::move(row));
  }
  const std::string grid = alignColumns(table);
  const std::size_t bar = countCharacters(grid.substr(0, grid.rfind("  |", grid.find('\n')))) + 2;
  return formatted("{:{}}|  GOTO\n{}", "       ACTION", bar, grid);
}

std::string listRows(const Grammar& grammar) {
  std::string text = "state  ACTION  |  GOTO\n";
  for (std::size_t i = 0; i < grammar.states.size(); ++i) {
    const State& state = grammar.states[i];
    text += formatted("{:5}", i);
    for (const auto& [token, action] : state.actions)
      text += formatted("  {} {}", grammar.nameOf(token), actionCell(grammar, state, token));
    if (const std::string cell = defaultCell(grammar, state); !cell.empty())
      text += "  default " + cell;
    if (!state.gotos.empty()) text += "  |";
    for (const auto& [nonterminal, target] : state.gotos)
      text += formatted("  {} {}", grammar.nameOf(nonterminal), target);
    text += '\n';
  }
  return text;
}

std::string describeAction(const Grammar& grammar, Action action) {
  switch (action.kind) {
    case Action::Kind::Shift:
      return action.target == grammar.finalState ? "accept"
                                                 : formatted("shift, to state {}", action.target);
    case Action::Kind::Reduce: return "reduce " + grammar.showRule(action.target);
    case Action::Kind::Error: return "error";
  }
  __builtin_unreachable();
}

Table movesOf(const Grammar& grammar, const State& state) {
  std::set<int> tokens;
  for (const auto& [token, action] : state.actions) tokens.insert(token);
  for (const auto& [token, reason] : state.reasons) tokens.insert(token);
  Table moves;
  for (const int token : tokens) {
    std::string text;
    for (const Action action : state.choicesOn(token))
      (text += text.empty() ? "" : "; CONFLICT with ") += describeAction(grammar, action);
    if (state.reasons.contains(token)) text += ": " + state.reasons.at(token);
    moves.push_back({"    on " + grammar.nameOf(token), text});
  }
  if (isFinal(state, grammar)) moves.push_back({"    by default", "accept"});
  if (state.otherwise != Action())
    moves.push_back({"    by default", describeAction(grammar, state.otherwise)});
  for (const auto& [nonterminal, target] : state.gotos)
    moves.push_back(
        {"    after " + grammar.nameOf(nonterminal), formatted("go to state {}", target)});
  return moves;
}

std::string describeMerging(const State& state) {
  std::string text;
  for (const int other : state.merged) text += formatted("{}{}", text.empty() ? "" : ", ", other);
  if (text.empty()) return text;
  return formatted("  ({} {})", state.merged.size() == 1 ? "is LR(1) state" : "merges LR(1) states",
                   text);
}

}  // namespace

std::string defaultCell(const Grammar& grammar, const State& state) {
  if (isFinal(state, grammar)) return "acc";
  return state.otherwise != Action() ? grammar.showCell(state.otherwise) : "";
}

std::string actionCell(const Grammar& grammar, const State& state, int token) {
  std::string cell;
  if (!state.actions.contains(token)) return cell;
  for (const Action action : state.choicesOn(token))
    (cell += cell.empty() ? "" : "/") += grammar.showCell(action);
  return cell;
}

std::string describeGrammar(const Grammar& grammar) {
  std::string text = "Rules\n";
  for (std::size_t i = 0; i < grammar.rules.size(); ++i) {
    if (std::ranges::count(grammar.rules[i].right, grammar.prompt) > 0) continue;
    text += formatted("{:4}  {}{}\n", i, grammar.showRule(static_cast<int>(i)),
                      grammar.rules[i].isUseful ? "" : "  (useless)");
  }
  return grammar.notation == lr::Notation::Book ? text : text + '\n' + describePrecedence(grammar);
}

std::string describePrecedence(const Grammar& grammar) {
  std::string text = grammar.precedence.empty() ? "Precedence: none is declared\n"
                                                : "Precedence, from loosest to tightest\n";
  for (const auto& [number, level] : grammar.precedence)
    text += formatted("{:4}  {:9} {}\n", number, level.associativity,
                      grammar.showSymbols(level.tokens));
  return text;
}

std::string tabulateActions(const Grammar& grammar) {
  const std::vector<int> tokens = grammar.columns(/*ofTerminals=*/true);
  const std::vector<int> nonterminals = grammar.columns(/*ofTerminals=*/false);
  return (tokens.size() + nonterminals.size() <= kMostColumns
              ? drawGrid(grammar, tokens, nonterminals)
              : listRows(grammar))
      .append(tableKey(grammar));
}

std::string listStates(const Grammar& grammar) {
  std::string text;
  for (std::size_t i = 0; i < grammar.states.size(); ++i) {
    checkStack();
    const State& state = grammar.states[i];
    text += formatted("{}State {}{}\n", i == 0 ? "" : "\n", i, describeMerging(state));
    for (const bool isKernel : {true, false}) {
      for (const lr::Item& item : state.items) {
        if (Grammar::isKernel(item) != isKernel) continue;
        text += (isKernel ? "  " : "  + ") + grammar.showItem(item);
        text += item.lookaheads.none()
                    ? "\n"
                    : "  [" + grammar.showSymbols(lr::membersOf(item.lookaheads)) + "]\n";
      }
    }
    text += alignColumns(movesOf(grammar, state));
  }
  return text;
}

std::string listSets(const Grammar& grammar) {
  const lr::Sets sets(grammar);
  std::string text;
  for (const int nonterminal : grammar.columns(/*ofTerminals=*/false)) {
    const auto shown = [&](const lr::TokenSet& set) {
      return set.none() ? "(none)" : grammar.showSymbols(lr::membersOf(set));
    };
    text += formatted("{}\n  nullable  {}\n  FIRST     {}\n  FOLLOW    {}\n",
                      grammar.nameOf(nonterminal), sets.nullable[nonterminal] ? "yes" : "no",
                      shown(sets.first[nonterminal]), shown(sets.follow[nonterminal]));
  }
  return text;
}

}  // namespace interpretar::views
