#include "lr/transformations/rule_list.hpp"

#include <algorithm>
#include <boost/algorithm/string/join.hpp>

#include "lr/constructions/relations.hpp"
#include "lr/readers/book_words.hpp"
#include "support/diagnostic.hpp"
#include "support/unicode.hpp"

namespace interpretar::lr {
namespace {

// Removing left recursion can make exponentially many rules.
constexpr std::size_t kMostSymbolsWritten = 200'000;
constexpr std::size_t kLongestLine = 100;

}  // namespace

RuleList::RuleList(const Grammar& grammar, std::span<const std::string> words)
    : terminalCount(grammar.terminalCount),
      alternatives(grammar.symbols.size()),
      order{grammar.rules[0].right[0]} {
  for (int symbol = 0; symbol < grammar.symbolCount(); ++symbol) {
    // The added start symbol gives up its name.
    names.push_back(symbol == grammar.rules[0].left ? "" : grammar.nameOf(symbol));
    origins_.push_back(symbol);
  }
  for (int token = kInvalid + 1; token < terminalCount && grammar.notation != Notation::Book;
       ++token)
    names[token] = asBookTerminal(
        words[token], std::count(names.begin() + terminalCount, names.end(), words[token]) > 0);
  for (const Rule& rule : std::span(grammar.rules).subspan(1)) {
    if (!rule.isUseful || std::ranges::count(rule.right, kError) > 0) continue;
    const auto isAction = [&](int symbol) {
      return grammar.notation == Notation::Bison && grammar.isMidRule(symbol);
    };
    if (isAction(rule.left)) continue;
    Symbols right = rule.right;
    std::erase_if(right, [&](int symbol) { return isAction(symbol) || symbol == kEnd; });
    if (std::ranges::count(order, rule.left) == 0) order.push_back(rule.left);
    add(rule.left, std::move(right));
  }
  if (grammar.symbols[kError].isUsed) dropUseless();
}

int RuleList::addPrimed(int nonterminal) {
  std::string name = names[nonterminal];
  while (std::ranges::count(names, name) > 0)
    name.insert(name.size() - (name.ends_with('>') ? 1 : 0), "'");
  const int added = static_cast<int>(names.size());
  names.push_back(std::move(name));
  alternatives.emplace_back();
  origins_.push_back(origins_[nonterminal]);
  const auto isKin = [&](int other) { return origins_[other] == origins_[nonterminal]; };
  order.insert(std::find_if_not(std::ranges::find(order, nonterminal), order.end(), isKin), added);
  return added;
}

void RuleList::add(int left, Symbols right) {
  checkStack();
  if ((written_ += right.size() + 1) > kMostSymbolsWritten)
    fail(tooLarge(formatted("the new rules would have more than {} symbols", kMostSymbolsWritten)));
  if (std::ranges::count(alternatives[left], right) == 0)
    alternatives[left].push_back(std::move(right));
}

void RuleList::dropUseless() {
  const std::vector<bool> productive = findProductive(asGrammar());
  std::set<int> reached{order[0]};
  for (std::vector<int> waiting{order[0]}; !waiting.empty();) {
    std::vector<Symbols>& own = alternatives[waiting.back()];
    waiting.pop_back();
    std::erase_if(own, [&](const Symbols& right) {
      return !std::ranges::all_of(right, [&](int it) { return productive[it]; });
    });
    for (const Symbols& right : own)
      std::ranges::copy_if(right, std::back_inserter(waiting),
                           [&](int it) { return reached.insert(it).second; });
  }
  std::erase_if(order, [&](int it) { return !reached.contains(it); });
}

Grammar RuleList::asGrammar() const {
  Grammar grammar;
  grammar.terminalCount = terminalCount;
  grammar.symbols.resize(names.size());
  for (const int left : order) {
    for (const Symbols& right : alternatives[left]) grammar.rules.push_back({left, right});
  }
  return grammar;
}

std::string RuleList::text() const {
  std::size_t width = 0;
  bool hasSpace = false;
  for (const int left : order) {
    width = std::max(width, countCharacters(names[left]));
    for (const Symbols& right : alternatives[left]) hasSpace = hasSpace || right.size() > 1;
  }
  // With no space anywhere, a word that holds a left side would be read as characters.
  const auto wordOf = [&](int symbol) {
    const std::string& name = names[symbol];
    const auto isInside = [&](int left) { return name.find(names[left]) < name.size(); };
    const bool needsQuotes = symbol < terminalCount && !hasSpace &&
                             name.find_first_of("\"'") != 0 && std::ranges::any_of(order, isInside);
    return needsQuotes ? asBookTerminal(name, true) : name;
  };
  std::string text;
  for (const int left : order) {
    std::vector<std::string> sides;
    for (const Symbols& right : alternatives[left]) {
      std::vector<std::string> words;
      std::ranges::transform(right, std::back_inserter(words), wordOf);
      sides.push_back(words.empty() ? "ε" : boost::join(words, " "));
    }
    const bool fits = width + countCharacters(boost::join(sides, " | ")) < kLongestLine;
    text += names[left] + std::string(width - countCharacters(names[left]), ' ') + " -> " +
            boost::join(sides, fits ? " | " : '\n' + std::string(width, ' ') + "  | ") + '\n';
  }
  return text;
}

}  // namespace interpretar::lr
