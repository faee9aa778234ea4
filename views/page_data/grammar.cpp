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
    // In the books, to accept is to reduce by the added rule.
    if (it == lr::Action{lr::Action::Kind::Shift, lr::kNoState}) rules.push_back(0);
    if (it.kind == lr::Action::Kind::Reduce) rules.push_back(it.target);
  }
  PageData cell{symbol, std::move(text), target};
  if (!rules.empty()) cell.push_back(std::move(rules));
  return cell;
}

PageData encodeState(const lr::Grammar& grammar, int number, bool withReasons) {
  const lr::State& state = grammar.states[number];
  PageData items = PageData::array();
  for (const lr::Item& item : state.items) {
    PageData& it = items.emplace_back(PageData{item.rule, item.dot});
    if (item.lookaheads.any()) it.push_back(lr::membersOf(item.lookaheads));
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
  PageData it{{"number", number}, {"items", std::move(items)}, {"cells", std::move(cells)}};
  if (!state.merged.empty()) it["merged"] = state.merged;
  for (const auto& [token, reason] : withReasons ? state.reasons : decltype(state.reasons)())
    it["reasons"][std::to_string(token)] = reason;
  return it;
}

PageData encodeRules(const lr::Grammar& grammar, std::span<const Span> places) {
  PageData rules = PageData::array();
  for (const lr::Rule& rule : grammar.rules) {
    const std::span<const int> right = grammar.shownRightOf(static_cast<int>(rules.size()));
    PageData& it = rules.emplace_back(
        PageData{{"left", rule.left}, {"right", std::vector(right.begin(), right.end())}});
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
  for (const int nonterminal : grammar.columns(/*ofTerminals=*/false)) {
    all.push_back({{"name", grammar.nameOf(nonterminal)},
                   {"isNullable", static_cast<bool>(sets.nullable[nonterminal])},
                   {"first", shown(sets.first[nonterminal])},
                   {"follow", shown(sets.follow[nonterminal])}});
  }
  return all;
}

}  // namespace

PageData encodeGrammar(const lr::Grammar& grammar, std::span<const Span> rulePlaces,
                       const std::set<int>& wanted, bool withReasons) {
  std::size_t entries = 0;
  for (const lr::State& it : grammar.states)
    entries += it.items.size() + it.actions.size() + it.gotos.size();
  PageData states = PageData::array();
  for (int state = 0; state < std::ssize(grammar.states); ++state) {
    if (entries <= kMostEntries || state == 0 || wanted.contains(state))
      states.push_back(encodeState(grammar, state, withReasons));
  }
  PageData symbols;
  for (const lr::GrammarSymbol& symbol : grammar.symbols) symbols.push_back(symbol.name);
  return {{"symbols", std::move(symbols)},
          {"terminalCount", grammar.terminalCount},
          {"rules", encodeRules(grammar, rulePlaces)},
          {"tool", toolOf(grammar.notation)},
          {"method", nameOf(grammar.method)},
          {"endsAsInBooks", grammar.endsAsInBooks()},
          {"precedence", grammar.notation == lr::Notation::Book ? "" : describePrecedence(grammar)},
          {"sets", encodeSets(grammar)},
          {"states", std::move(states)},
          {"stateCount", grammar.states.size()}};
}

}  // namespace interpretar::views
