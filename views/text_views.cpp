#include "views/text_views.hpp"

#include <algorithm>

#include "support/source.hpp"

namespace interpretar::views {
namespace {

// The top of the stack, which is where things happen.
std::string showStack(const std::vector<std::string>& stack) {
  constexpr std::size_t kWidth = 48;
  std::string text;
  for (std::size_t i = stack.size(); i-- > 0;) {
    if (text.size() + stack[i].size() > kWidth) return "… " + text;
    text.insert(0, stack[i] + (text.empty() ? "" : " "));
  }
  return text;
}

std::vector<ParseStep> printedSteps(const lr::ParseRecord& parse) {
  std::vector<ParseStep> steps;
  for (const ParseStep& step : parse.steps) {
    if (step.number < kMaxViewSteps && !step.isOnlyForPage()) steps.push_back(step);
  }
  // Pops that reach no `error` rule only mean that the parser is giving up.
  while (!steps.empty() && steps.back().isPop()) steps.pop_back();
  return steps;
}

std::string dotString(std::string_view text) {
  std::string escaped;
  for (const char byte : text) {
    if (byte == '"' || byte == '\\') escaped += '\\';
    escaped += byte == '&' ? "&amp;" : std::string(1, byte);
  }
  return '"' + escaped + '"';
}

// Whether the node's children are all leaves, and short enough to share its line.
bool fitsOneLine(std::span<const Outline::Node> nodes) {
  std::size_t width = 0;
  for (const Outline::Node& node : nodes.subspan(1)) {
    if (node.depth <= nodes.front().depth) break;
    width += node.label.size() + 1;
    if (node.depth > nodes.front().depth + 1 || width > kTraceWidth) return false;
  }
  return true;
}

}  // namespace

std::string alignColumns(const Table& table) {
  std::vector<std::size_t> widths;
  for (const auto& row : table) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t i = 0; i < row.size(); ++i)
      widths[i] = std::max(widths[i], displayWidth(row[i]));
  }
  std::string text;
  for (const auto& row : table) {
    for (std::size_t i = 0; i + 1 < row.size(); ++i) {
      text += row[i] + std::string(widths[i] - displayWidth(row[i]) + 2, ' ');
    }
    text += row.back();
    text.erase(text.find_last_not_of(' ') + 1);
    text += '\n';
  }
  return text;
}

std::string listTokens(const lr::ParseRecord& parse) {
  Table table;
  for (const lr::ShownToken& token : parse.tokens) {
    if (!token.isWritten) continue;
    if (table.size() == kMaxViewSteps)
      return alignColumns(table) + cutNotice(kMaxViewSteps, "tokens") + '\n';
    const Source& source = Source::containing(token.span);
    const LineAndColumn place = source.lineAndColumn(token.span.begin);
    table.push_back({formatted("{}:{}", place.line, place.column), token.kind,
                     withVisibleControls(abbreviate(source.text(token.span), kTraceWidth)),
                     token.rule, token.why});
  }
  return alignColumns(table);
}

std::string tabulateParse(const lr::ParseRecord& parse, const lr::Grammar& grammar) {
  Table table{{"step", "stack", "lookahead", "action"}};
  std::vector<std::string> stack;
  for (const ParseStep& step : printedSteps(parse)) {
    const lr::ExplainedStep row = explainStep(step, parse, grammar);
    table.push_back({formatted("{:4}", table.size()), showStack(stack),
                     grammar.nameOf(parse.lookaheadOf(step).value_or(lr::kEnd)),
                     row.action + (row.reason.empty() ? "" : ": " + row.reason)});
    stack.resize(stack.size() - row.popped);
    if (!row.pushed.empty()) stack.push_back(row.pushed);
  }
  const bool isCut = parse.wasCut || std::ranges::any_of(parse.steps, [](const ParseStep& it) {
                       return it.number >= kMaxViewSteps && !it.isOnlyForPage();
                     });
  return alignColumns(table) + (isCut ? cutNotice(table.size() - 1, "steps") + '\n' : "");
}

std::string drawAsSExpression(const Outline& outline) {
  const std::span nodes = outline.nodes;
  std::string text;
  bool isOnOneLine = false;
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    const std::size_t depth = nodes[i].depth;
    const std::size_t nextDepth = i + 1 < nodes.size() ? nodes[i + 1].depth : 0;
    if (i > 0) text += isOnOneLine ? " " : '\n' + indentation(depth);
    if (nextDepth > depth) {
      text += '(' + nodes[i].label;
      isOnOneLine = fitsOneLine(nodes.subspan(i));
    } else {
      text += nodes[i].label + std::string(depth - nextDepth, ')');
      isOnOneLine = isOnOneLine && nextDepth == depth;
    }
  }
  if (outline.wasCut) text += "\n; " + cutNotice(kMaxViewSteps, "nodes");
  return text.empty() ? text : text + '\n';
}

std::string drawAsDot(const Outline& outline) {
  std::string text = "digraph ast {\n  ordering=out;\n  node [shape=box, style=rounded];\n";
  std::vector<std::size_t> ancestors;
  for (std::size_t i = 0; i < outline.nodes.size(); ++i) {
    text += formatted("  n{} [label={}];\n", i, dotString(outline.nodes[i].label));
    ancestors.resize(outline.nodes[i].depth);
    if (!ancestors.empty()) text += formatted("  n{} -> n{};\n", ancestors.back(), i);
    ancestors.push_back(i);
  }
  if (outline.wasCut)
    text += formatted("  label={};\n", dotString(cutNotice(kMaxViewSteps, "nodes")));
  return text + "}\n";
}

}  // namespace interpretar::views
