#include "views/learner/parse_tree.hpp"

#include "lr/steps/explanation.hpp"

namespace interpretar::views {
namespace {

// A token shows its text too, where that says more: NUMBER:12.
std::string labelOf(const lr::ParseNode& node, Span span, const lr::Grammar& grammar) {
  const std::string& name = grammar.nameOf(node.symbol);
  if (node.rule != lr::ParseNode::kNoRule) return name;
  const std::string text =
      withVisibleControls(abbreviate(Source::containing(span).text(span), kTraceWidth));
  const bool isLiteral = name.starts_with('\'') || name == '"' + text + '"';
  return text.empty() || isLiteral || text == name ? name : name + ':' + text;
}

}  // namespace

Outline parseTreeOf(const lr::ParseSimulation& simulation, const lr::Grammar& grammar) {
  Outline tree;
  if (!simulation.parsed || simulation.parsed->end != lr::ParseResult::End::Accepted ||
      simulation.source().spans.empty())
    return tree;
  const lr::Forest& forest = simulation.parsed->forest;
  std::vector<std::pair<int, std::size_t>> waiting{{simulation.parsed->top, 0}};
  for (; !waiting.empty() && tree.nodes.size() < kMaxViewSteps;) {
    const auto [id, depth] = waiting.back();
    waiting.pop_back();
    const lr::ParseNode& it = forest[id];
    const Span span = lr::spanOfTokens(simulation.source().spans, it.first, it.end);
    tree.nodes.push_back({labelOf(it, span, grammar), span, depth});
    const std::vector<int> parts = forest.partsOf(id);
    if (parts.empty() && it.rule != lr::ParseNode::kNoRule)
      tree.nodes.push_back({"ε", span, depth + 1});
    for (std::size_t i = parts.size(); i-- > 0;) waiting.emplace_back(parts[i], depth + 1);
  }
  tree.wasCut = !waiting.empty();
  return tree;
}

}  // namespace interpretar::views
