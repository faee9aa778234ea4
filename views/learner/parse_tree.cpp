#include "views/learner/parse_tree.hpp"

#include "lr/learner/mistakes.hpp"

namespace interpretar::views {
namespace {

// A token shows its text too, where that says more: NUMBER:12.
std::string labelOf(const lr::Phrase& phrase, Span span, const lr::Grammar& grammar) {
  const std::string& name = grammar.nameOf(phrase.symbol);
  if (phrase.rule != lr::Phrase::kNoRule) return name;
  const std::string text =
      withVisibleControls(abbreviate(Source::containing(span).text(span), kTraceWidth));
  const bool isLiteral = name.starts_with('\'') || name == '"' + text + '"';
  return text.empty() || isLiteral || text == name ? name : name + ':' + text;
}

}  // namespace

Outline parseTreeOf(const lr::Trial& trial, const lr::Grammar& grammar) {
  Outline tree;
  if (!trial.parsed || trial.parsed->end != lr::DrivenParse::End::Accepted ||
      trial.source().spans.empty())
    return tree;
  const lr::Forest& forest = trial.parsed->forest;
  std::vector<std::pair<int, std::size_t>> waiting{{trial.parsed->top, 0}};
  for (; !waiting.empty() && tree.nodes.size() < kMaxViewSteps;) {
    const auto [phrase, depth] = waiting.back();
    waiting.pop_back();
    const lr::Phrase& it = forest[phrase];
    const Span span = spanOfTokens(trial.source(), it.first, it.end);
    tree.nodes.push_back({labelOf(it, span, grammar), span, depth});
    const std::vector<int> parts = forest.partsOf(phrase);
    if (parts.empty() && it.rule != lr::Phrase::kNoRule)
      tree.nodes.push_back({"ε", span, depth + 1});
    for (std::size_t i = parts.size(); i-- > 0;) waiting.emplace_back(parts[i], depth + 1);
  }
  tree.wasCut = !waiting.empty();
  return tree;
}

}  // namespace interpretar::views
