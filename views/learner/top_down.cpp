#include "views/learner/top_down.hpp"

#include <boost/algorithm/string/join.hpp>

#include "views/learner/conflict_report.hpp"
#include "views/text_views.hpp"

namespace interpretar::views {
namespace {

// A wider grid would wrap on any screen.
constexpr std::size_t kWidestGrid = 140;
constexpr std::size_t kMostOfTheStack = 12;

std::pair<std::string, std::string> reasonOf(const lr::LlConflict& it, const lr::Grammar& grammar) {
  const std::string& name = grammar.nameOf(it.nonterminal);
  const std::string& token = grammar.nameOf(it.tokens[0]);
  const std::string one = grammar.showRule(it.culprits[0]);
  const std::string other = grammar.showRule(it.culprits[1]);
  switch (it.reason) {
    case lr::LlConflict::Reason::LeftRecursion:
      return {"left recursion",
              formatted("By {0}, {1} can start with {1} again, so that rule can start as the "
                        "others do. --transform=left-recursion removes this.",
                        one, name)};
    case lr::LlConflict::Reason::CommonPrefix:
      return {"a common prefix",
              formatted("{} and {} both start with {}. --transform=factor puts the choice after "
                        "what they share.",
                        one, other, grammar.nameOf(grammar.rules[it.culprits[0]].right[0]))};
    case lr::LlConflict::Reason::FirstAgainstFirst:
      return {"a common prefix, through other rules",
              formatted("Both {} and {} can start with {}. Write the rules of their first symbols "
                        "in place, and then factor them.",
                        one, other, token)};
    case lr::LlConflict::Reason::FirstAgainstFollow:
      return {"FIRST against FOLLOW",
              formatted("{0} can start {1}. But {0} is also in FOLLOW({2}), so {2} could derive "
                        "nothing here, by {3}.",
                        token, other, name, one)};
    case lr::LlConflict::Reason::TwoEmptyRules:
      return {"FOLLOW against FOLLOW", formatted("Both {} and {} can derive nothing, and {} is in "
                                                 "FOLLOW({}). So the grammar is ambiguous.",
                                                 one, other, token, name)};
  }
  __builtin_unreachable();
}

std::string cellOf(const lr::LlTable& table, int nonterminal, int token,
                   const lr::Grammar& grammar) {
  std::vector<std::string> rules;
  if (table[nonterminal].contains(token)) {
    for (const lr::Prediction& it : table[nonterminal].at(token))
      rules.push_back(grammar.showRule(it.rule));
  }
  return boost::join(rules, "  /  ");
}

}  // namespace

LlConflictReport::LlConflictReport(const lr::LlConflict& conflict, const lr::Grammar& grammar)
    : nonterminal(grammar.nameOf(conflict.nonterminal)), culprit(conflict.culprits[0]) {
  for (const int token : conflict.tokens) tokens.push_back(grammar.nameOf(token));
  for (const lr::Prediction& it : conflict.rules) rules.push_back(grammar.showRule(it.rule));
  std::tie(reason, explanation) = reasonOf(conflict, grammar);
  title = formatted("{}: {}", counted(tokens.size(), "LL(1) conflict"), reason);
}

std::string LlConflictReport::describe() const {
  std::string text = wrapped(formatted("In row {}, under {}, the table has {} rules:", nonterminal,
                                       boost::join(tokens, " "), rules.size()),
                             "  ");
  for (const std::string& rule : rules) text += "      " + rule + '\n';
  return text + wrapped(explanation, "  ");
}

std::vector<LlConflictReport> reportLlConflicts(const lr::Grammar& grammar) {
  const lr::Sets sets(grammar);
  std::vector<LlConflictReport> reports;
  for (const lr::LlConflict& it : conflictsOf(llTableOf(grammar, sets), grammar, sets))
    reports.emplace_back(it, grammar);
  return reports;
}

std::string tabulatePredictions(const lr::Grammar& grammar) {
  const lr::LlTable table = llTableOf(grammar, lr::Sets(grammar));
  const std::vector<int> tokens = grammar.columns(/*ofTerminals=*/true);
  Table grid{{""}};
  Table list;
  for (const int token : tokens) grid[0].push_back(grammar.nameOf(token));
  for (const int nonterminal : grammar.columns(/*ofTerminals=*/false)) {
    grid.push_back({grammar.nameOf(nonterminal)});
    for (const int token : tokens) {
      const std::string& cell =
          grid.back().emplace_back(cellOf(table, nonterminal, token, grammar));
      if (!cell.empty())
        list.push_back({grammar.nameOf(nonterminal), "on " + grammar.nameOf(token), cell});
    }
  }
  std::string text = alignColumns(grid);
  const auto isWide = [](const std::string& line) { return countCharacters(line) > kWidestGrid; };
  if (std::ranges::any_of(lr::linesIn(text), isWide)) text = alignColumns(list);
  text +=
      "\nA row's nonterminal becomes the rule that is under the next token. With none, it is an "
      "error.\n";
  for (const LlConflictReport& it : reportLlConflicts(grammar))
    text += '\n' + it.title + '\n' + it.describe();
  return text;
}

std::string tabulateTopDownParse(const lr::PredictiveParse& parse, std::span<const int> tokens,
                                 const lr::Grammar& grammar) {
  using Kind = lr::PredictiveParse::Step::Kind;
  Table table{{"step", "stack, top first", "lookahead", "action"}};
  std::vector<int> stack{lr::kEnd, grammar.rules[0].right[0]};
  for (const auto& [kind, symbol, position, rule, isInConflict] : parse.steps) {
    if (table.size() > kMaxViewSteps)
      return alignColumns(table) + cutNotice(kMaxViewSteps, "steps") + '\n';
    const std::vector<int> top(
        stack.rbegin(),
        stack.rbegin() + static_cast<long>(std::min(stack.size(), kMostOfTheStack)));
    const std::string action = kind == Kind::Predict
                                   ? "predict " + grammar.showRule(rule) +
                                         (isInConflict ? ": the first rule of a conflict" : "")
                               : kind == Kind::Match  ? "match " + grammar.nameOf(symbol)
                               : kind == Kind::Accept ? "accept"
                               : kind == Kind::Error  ? "error"
                                                      : "stop: left recursion";
    table.push_back({formatted("{:4}", table.size()),
                     grammar.showSymbols(top) + (top.size() < stack.size() ? " …" : ""),
                     grammar.nameOf(tokens[position]), action});
    stack.pop_back();
    if (kind == Kind::Predict)
      stack.insert(stack.end(), grammar.rules[rule].right.rbegin(),
                   grammar.rules[rule].right.rend());
  }
  return alignColumns(table);
}

}  // namespace interpretar::views
