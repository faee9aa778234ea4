#include "lr/constructions/sets.hpp"
#include "support/unicode.hpp"
#include "views/grammar_views.hpp"
#include "views/page_data/encoding.hpp"

namespace interpretar::views {
namespace {

// Items and filled cells, which take about 12 bytes each.
constexpr std::size_t kMostEntries = 400'000;
constexpr std::size_t kLongestSet = 600;  // in characters

PageData encodeCell(int symbol, std::string text, const std::vector<lr::Action>& choices) {
  int target = -1;
  PageData rules = PageData::array();
  for (const lr::Action& it : choices) {
    if (it.kind == lr::Action::Kind::Shift) target = it.target;
    if (it.kind == lr::Action::Kind::Reduce) rules.push_back(it.target);
  }
  PageData cell{symbol, std::move(text), target};
  if (!rules.empty()) cell.push_back(std::move(rules));
  return cell;
}

PageData encodeState(const lr::Grammar& grammar, int number) {
  const lr::State& state = grammar.states[number];
  PageData items = PageData::array();
  for (const lr::Item& item : state.items) {
    PageData& it = items.emplace_back(PageData{item.rule, item.dot});
    if (!item.lookaheads.empty()) it.push_back(item.lookaheads);
  }
  PageData cells = PageData::array();
  for (const auto& [token, action] : state.actions)
    cells.push_back(encodeCell(token, actionCell(grammar, state, token), state.choicesOn(token)));
  if (std::string text = defaultCell(grammar, state); !text.empty())
    cells.push_back(encodeCell(
        -1, std::move(text),
        number == grammar.finalState ? std::vector<lr::Action>() : std::vector{state.otherwise}));
  for (const auto& [nonterminal, target] : state.gotos)
    cells.push_back({nonterminal, std::to_string(target), target});
  return {{"number", number}, {"items", std::move(items)}, {"cells", std::move(cells)}};
}

PageData encodeRules(const lr::Grammar& grammar, std::span<const Span> places) {
  PageData rules = PageData::array();
  for (const lr::Rule& rule : grammar.rules) {
    PageData& it = rules.emplace_back(PageData{{"left", rule.left}, {"right", rule.right}});
    // A rule that was not found in the file has the file's start as its place.
    const Span place = places[rules.size() - 1];
    if (place.begin > Source::containing(place).span().begin) it["place"] = encodeSpan(place);
    if (!rule.isUseful) it["isUseless"] = true;
    if (std::ranges::count(rule.right, grammar.prompt) > 0) it["isForPrompt"] = true;
  }
  return rules;
}

PageData encodeSets(const lr::Grammar& grammar) {
  const lr::Sets sets(grammar);
  const auto shown = [&](const lr::TokenSet& set) {
    return abbreviate(grammar.showSymbols(lr::membersOf(set)), kLongestSet);
  };
  PageData all = PageData::array();
  for (const int nonterminal : tableColumns(grammar, false)) {
    all.push_back({{"name", grammar.nameOf(nonterminal)},
                   {"isNullable", static_cast<bool>(sets.nullable[nonterminal])},
                   {"first", shown(sets.first[nonterminal])},
                   {"follow", shown(sets.follow[nonterminal])}});
  }
  return all;
}

}  // namespace

PageData encodeGrammar(const lr::Grammar& grammar, std::span<const Span> rulePlaces,
                       const std::set<int>& wanted) {
  std::size_t entries = 0;
  for (const lr::State& it : grammar.states)
    entries += it.items.size() + it.actions.size() + it.gotos.size();
  PageData states = PageData::array();
  for (int state = 0; state < std::ssize(grammar.states); ++state) {
    if (entries <= kMostEntries || state == 0 || wanted.contains(state))
      states.push_back(encodeState(grammar, state));
  }
  PageData symbols;
  for (const lr::GrammarSymbol& symbol : grammar.symbols) symbols.push_back(symbol.name);
  return {{"symbols", std::move(symbols)},
          {"terminalCount", grammar.terminalCount},
          {"rules", encodeRules(grammar, rulePlaces)},
          {"precedence", describePrecedence(grammar)},
          {"sets", encodeSets(grammar)},
          {"states", std::move(states)},
          {"stateCount", grammar.states.size()}};
}

}  // namespace interpretar::views
