#include "views/page_grammar.hpp"

#include "lr/constructions/sets.hpp"
#include "support/unicode.hpp"
#include "views/grammar_views.hpp"

namespace interpretar::views {
namespace {

using Data = nlohmann::ordered_json;

// A browser lays out a table of this many cells within a second.
constexpr std::size_t kMostCells = 100'000;
constexpr std::size_t kLongestSet = 600;  // in characters

Data encodeState(const lr::Grammar& grammar, int number) {
  const lr::State& state = grammar.states[number];
  Data items = Data::array();
  for (const lr::Item& item : state.items)
    items.push_back({grammar.showItem(item), lr::Grammar::isKernel(item),
                     grammar.showSymbols(item.lookaheads)});
  Data cells = Data::array();
  for (const auto& [token, action] : state.actions)
    cells.push_back(
        {token, actionCell(grammar, state, token), grammar.successor(number, token).value_or(-1)});
  for (const auto& [nonterminal, target] : state.gotos)
    cells.push_back({nonterminal, std::to_string(target), target});
  return {{"number", number},
          {"items", items},
          {"cells", cells},
          {"otherwise", defaultCell(grammar, state)}};
}

}  // namespace

Data encodeGrammar(const lr::Grammar& grammar, const std::set<int>& wanted) {
  std::vector<int> columns = tableColumns(grammar, true);
  const lr::Sets sets(grammar);
  Data nonterminals = Data::array();
  for (const int nonterminal : tableColumns(grammar, false)) {
    columns.push_back(nonterminal);
    nonterminals.push_back(
        {{"name", grammar.nameOf(nonterminal)},
         {"isNullable", static_cast<bool>(sets.nullable[nonterminal])},
         {"first",
          abbreviate(grammar.showSymbols(lr::membersOf(sets.first[nonterminal])), kLongestSet)},
         {"follow",
          abbreviate(grammar.showSymbols(lr::membersOf(sets.follow[nonterminal])), kLongestSet)}});
  }
  Data states = Data::array();
  const bool hasRoomForAll = grammar.states.size() * columns.size() <= kMostCells;
  for (int state = 0; state < std::ssize(grammar.states); ++state) {
    if (hasRoomForAll || state == 0 || wanted.contains(state))
      states.push_back(encodeState(grammar, state));
  }
  Data symbols;
  for (const lr::GrammarSymbol& symbol : grammar.symbols) symbols.push_back(symbol.name);
  return {{"symbols", symbols},
          {"terminalCount", grammar.terminalCount},
          {"columns", columns},
          {"description", describeGrammar(grammar)},
          {"sets", nonterminals},
          {"states", states},
          {"stateCount", grammar.states.size()}};
}

}  // namespace interpretar::views
