#include "views/learner/parse_tree.hpp"

#include "lr/steps/explanation.hpp"
#include "support/source.hpp"

namespace interpretar::views {
namespace {

// A token shows its text too, where that says more: NUMBER:12.
std::string labelOf(const lr::ParseTree::Node& node, Span span, const lr::Grammar& grammar) {
  const std::string& name = grammar.nameOf(node.symbol);
  if (node.rule != lr::ParseNode::kNoRule) return name;
  const std::string text =
      withVisibleControls(abbreviate(Source::containing(span).text(span), kTraceWidth));
  const bool isLiteral = name.starts_with('\'') || name == '"' + text + '"';
  return text.empty() || isLiteral || text == name ? name : name + ':' + text;
}

}  // namespace

Outline outlineOf(const lr::ParseTree& tree, std::span<const Span> spans,
                  const lr::Grammar& grammar) {
  Outline outline;
  if (tree.nodes.empty()) return outline;
  std::vector<std::pair<const lr::ParseTree::Node*, std::size_t>> waiting{{tree.nodes.data(), 0}};
  for (; !waiting.empty() && outline.nodes.size() < kMaxViewSteps;) {
    const auto [it, depth] = waiting.back();
    waiting.pop_back();
    const Span span = lr::spanOfTokens(spans, it->first, it->end);
    outline.nodes.push_back({labelOf(*it, span, grammar), span, depth});
    if (it->partCount == 0 && it->rule != lr::ParseNode::kNoRule)
      outline.nodes.push_back({"ε", span, depth + 1});
    for (std::size_t i = it->partCount; i-- > 0;)
      waiting.emplace_back(&tree.partsOf(*it)[i], depth + 1);
  }
  outline.wasCut = !waiting.empty();
  return outline;
}

}  // namespace interpretar::views
