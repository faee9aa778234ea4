#include "cli/views/parse_table.hpp"

#include "ast/unicode.hpp"
#include "cli/views/text_views.hpp"

namespace interpretar::cli {
namespace {

// The top of the stack, which is where things happen.
std::string showStack(const std::vector<std::string>& stack) {
  constexpr std::size_t kWidth = 48;
  std::string text;
  for (auto symbol = stack.rbegin(); symbol != stack.rend(); ++symbol) {
    if (text.size() + symbol->size() > kWidth) return "… " + text;
    text.insert(0, *symbol + (text.empty() ? "" : " "));
  }
  return text;
}

}  // namespace

ExplainedStep explainStep(const ParseStep& step, std::span<const Token> tokens,
                          const GrammarReport& grammar) {
  using enum ParseStep::Action;
  const std::string next =
      grammar.terminal(step.lookahead < tokens.size() ? tokens[step.lookahead].kind : kEndToken);
  const auto& reasons = grammar.states[step.state].reasons;
  const std::string reason = reasons.contains(next) ? reasons.at(next) : "";
  const GrammarReport::Rule& rule = grammar.rules[step.rule];
  switch (step.action) {
    case Shift: return {next, "shift", reason, 0, next};
    case Reduce:
      return {next, "reduce " + grammar.showRule(step.rule), reason, rule.right.size(), rule.left};
    case Accept: return {next, "accept", "", 0, ""};
    case Pop: return {next, "recover: pop", "", 1, ""};
    case ShiftError: return {next, "recover: shift error", "", 0, "error"};
    case Discard: return {next, "recover: discard " + next, "", 0, ""};
    default: return {next, "error", reason, 0, ""};
  }
}

std::string tabulateParse(const Parsing& parsing, const GrammarReport& grammar) {
  Table table{{"step", "stack", "lookahead", "action"}};
  std::vector<std::string> stack;
  for (const ParseStep& step : parsing.log->steps()) {
    const ExplainedStep row = explainStep(step, parsing.tokens, grammar);
    table.push_back({formatted("{:4}", table.size()), showStack(stack), row.lookahead,
                     row.action + (row.reason.empty() ? "" : ": " + row.reason)});
    stack.resize(stack.size() - row.popped);
    if (!row.pushed.empty()) stack.push_back(row.pushed);
  }
  return alignColumns(table) +
         (parsing.log->wasCut() ? cutNotice(table.size() - 1, "steps") + '\n' : "");
}

}  // namespace interpretar::cli
