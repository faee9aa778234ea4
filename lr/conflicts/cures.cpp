#include "lr/conflicts/cures.hpp"

#include <algorithm>
#include <boost/algorithm/string/case_conv.hpp>
#include <map>
#include <set>

#include "support/format.hpp"

namespace interpretar::lr {
namespace {

struct UsualLevel {
  std::string_view directive;
  std::string_view operators;  // their texts or names, separated by spaces
};

// From loosest to tightest, as most languages have them. One level is for all that we do not know.
constexpr std::string_view kOtherOperators = " ";
constexpr auto kUsualLevels = std::to_array<UsualLevel>({
    {"%left", " , comma "},
    {"%right", " = := <- += -= *= /= %= assign "},
    {"%right", " ? : "},
    {"%left", " || or "},
    {"%left", " && and "},
    {"%left", " | "},
    {"%left", " & "},
    {"%nonassoc", " == != <> < > <= >= eq ne neq lt gt le ge "},
    {"%left", kOtherOperators},
    {"%left", " << >> "},
    {"%left", " + - plus minus add sub "},
    {"%left", " * / % times mul mult div divide mod "},
    {"%right", " ^ ** pow power "},
    {"%precedence", ""},  // prefix operators
    {"%left", " . ( [ -> ++ -- "},
});
constexpr std::size_t kPrefixLevel = kUsualLevels.size() - 2;

std::size_t usualLevelOf(const std::string& word, const std::string& name) {
  const auto levelWith = [](const std::string& text) {
    const std::string wanted = ' ' + boost::to_lower_copy(text) + ' ';
    return std::ranges::find_if(kUsualLevels, [&](const UsualLevel& it) {
      return it.operators.find(wanted) != std::string_view::npos;
    });
  };
  auto level = levelWith(word);
  if (level == kUsualLevels.end()) level = levelWith(name);
  if (level == kUsualLevels.end())
    level = std::ranges::find(kUsualLevels, kOtherOperators, &UsualLevel::operators);
  return level - kUsualLevels.begin();
}

// A rule has the precedence of this token.
std::optional<int> lastTokenOf(const Grammar& grammar, int rule) {
  std::optional<int> last;
  for (const int symbol : grammar.rules[rule].right) {
    if (grammar.isTerminal(symbol)) last = symbol;
  }
  return last;
}

bool hasPrecedence(const Grammar& grammar, int token) {
  return std::ranges::any_of(grammar.precedence, [&](const auto& level) {
    return std::ranges::count(level.second.tokens, token) > 0;
  });
}

std::string withPrec(const Grammar& grammar, int rule, std::string_view name) {
  std::string text = grammar.nameOf(grammar.rules[rule].left) + ':';
  for (const int symbol : grammar.rules[rule].right) text += ' ' + grammar.symbols[symbol].spelling;
  return formatted("{}{} %prec {}", text, grammar.rules[rule].right.empty() ? " %empty" : "", name);
}

Cure cureOperators(const ConflictGroup& group, const Grammar& grammar,
                   const TokenSpellings& words) {
  Cure cure{"operators with no precedence",
            "Declare how tightly each operator binds, loosest first, above the %%. This is the "
            "usual order; "
            "check it against your language."};
  std::set<int> tokens;
  std::set<int> prefixRules;
  for (const Conflict& it : group.members) {
    const int rule = it.items[1].rule;
    const std::optional<int> last = lastTokenOf(grammar, rule);
    if (!last) {
      return {
          cure.title,
          formatted("A rule takes its precedence from its last token, and {} has none. Write one "
                    "rule for each operator and declare them with %left, or give each level a "
                    "nonterminal of its own.",
                    grammar.showRule(rule))};
    }
    tokens.insert(it.token);
    it.items[1].dot == 2 ? prefixRules.insert(rule) : tokens.insert(*last);
  }
  std::map<std::size_t, std::string> levels;
  for (const int token : tokens) {
    if (!hasPrecedence(grammar, token))
      levels[usualLevelOf(words[token].front(), grammar.nameOf(token))] +=
          ' ' + grammar.symbols[token].spelling;
  }
  if (!prefixRules.empty()) levels[kPrefixLevel] = " UNARY";
  if (levels.empty())
    return {cure.title, "%precedence gives no associativity. Use %left, %right or %nonassoc."};
  for (const auto& [level, names] : levels)
    cure.declarations.push_back(std::string(kUsualLevels[level].directive) + names);
  for (const int rule : prefixRules) cure.rulePrecedences[rule] = "UNARY";
  cure.standsAlone = grammar.precedence.empty();
  if (!cure.standsAlone) cure.advice += " Add these to your other precedence lines.";
  return cure;
}

Cure cureDanglingElse(const Conflict& it, const Grammar& grammar) {
  const std::string& token = grammar.symbols[it.token].spelling;
  return {"the dangling else",
          formatted("Shifting gives each {} to the nearest open statement, as most languages do. "
                    "To say so, give the shorter rule a lower precedence than the token.",
                    grammar.nameOf(it.token)),
          {"%precedence NO_ELSE", "%precedence " + token},
          {{it.items[1].rule, "NO_ELSE"}}};
}

Cure cureAmbiguity(const Conflict& it, const Grammar& grammar) {
  const Rule& lost = grammar.rules[it.items[1].rule];
  const std::string& name = grammar.nameOf(lost.left);
  const char* title = "an input with two trees";
  if (lost.right.empty()) {
    return {title,
            formatted("An empty {} fits here in more than one way. Let only one rule around it "
                      "be empty; a list of items that may be empty is the usual cause.",
                      name)};
  }
  if (!it.isShiftReduce()) {
    return {title,
            "Two rules describe the same text. Keep one, and tell the cases apart later, in "
            "an action or in the type checker."};
  }
  return {title, formatted("Nothing marks where this {} ends. Give it a closing token or a "
                           "separator, or write a list as `list: item | list item`.",
                           name)};
}

}  // namespace

std::vector<std::string> Cure::lines(const Grammar& grammar) const {
  std::vector<std::string> all = declarations;
  for (const auto& [rule, token] : rulePrecedences) all.push_back(withPrec(grammar, rule, token));
  return all;
}

Cure cureFor(const ConflictGroup& group, const Grammar& grammar, const TokenSpellings& words) {
  const Conflict& it = group.first();
  switch (group.kind) {
    case ConflictGroup::Kind::Operators: return cureOperators(group, grammar, words);
    case ConflictGroup::Kind::DanglingElse: return cureDanglingElse(it, grammar);
    case ConflictGroup::Kind::Ambiguous: return cureAmbiguity(it, grammar);
    case ConflictGroup::Kind::MidRuleAction:
      return {
          "an action in the middle of a rule",
          "Such an action is an empty rule of its own, so the parser must choose its rule before "
          "it runs it. Move it after the token that tells the rules apart, or give the rules' "
          "common start a nonterminal."};
    case ConflictGroup::Kind::OnlyInLalr:
      return {"a conflict that only LALR has",
              "The grammar is fine. LALR has merged two states that have the same items, and mixed "
              "their lookaheads. Tell Bison to keep them apart.",
              {"%define lr.type ielr"}};
    case ConflictGroup::Kind::Other:
      return {
          "a choice that comes too early",
          formatted("One token of lookahead does not tell whether to reduce to {}. Delay the "
                    "choice: write that rule's right side in its place, or let both forms share "
                    "one rule up to where they differ.",
                    grammar.nameOf(grammar.rules[it.items[1].rule].left))};
  }
  __builtin_unreachable();
}

}  // namespace interpretar::lr
