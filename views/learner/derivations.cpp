#include "views/learner/derivations.hpp"

#include "views/text_views.hpp"

namespace interpretar::views {
namespace {

constexpr std::size_t kMostForms = 1000;
constexpr std::size_t kMostSymbolsOnASide = 24;

// The last ones of the list, which is nearest to the middle at its end.
std::string nearEnd(std::span<const lr::ParseTree::Node* const> nodes, bool isLeftSide,
                    const lr::Grammar& grammar) {
  std::vector<int> symbols;
  for (const auto* it : nodes.last(std::min(nodes.size(), kMostSymbolsOnASide)))
    symbols.push_back(it->symbol);
  if (!isLeftSide) std::ranges::reverse(symbols);
  const std::string text = grammar.showSymbols(symbols);
  return nodes.size() == symbols.size() ? text : isLeftSide ? "… " + text : text + " …";
}

std::string listOne(const Derivation& derivation, bool marksHandles, const lr::Grammar& grammar) {
  Table table{{"  ", grammar.nameOf(grammar.rules[0].right[0])}};
  for (const auto& [before, middle, after, rule] : derivation.forms) {
    std::string form;
    for (const std::string& part : {before, marksHandles ? "⟦" + middle + "⟧" : middle, after})
      form += (form.empty() || part.empty() ? "" : " ") + part;
    table.push_back({" ⇒", form.empty() ? "ε" : form, "  by " + grammar.showRule(rule)});
  }
  return alignColumns(table) + (derivation.wasCut ? cutNotice(kMostForms, "steps") + '\n' : "");
}

}  // namespace

Derivation derivationOf(const lr::ParseTree& tree, const lr::Grammar& grammar, bool isLeftmost) {
  Derivation it;
  std::vector<const lr::ParseTree::Node*> done;
  std::vector<const lr::ParseTree::Node*> waiting{tree.nodes.data()};
  while (!waiting.empty() && !it.wasCut) {
    const lr::ParseTree::Node& node = *waiting.back();
    waiting.pop_back();
    if (node.rule == lr::ParseNode::kNoRule) {
      done.push_back(&node);
    } else if (!(it.wasCut = it.forms.size() == kMostForms)) {
      it.forms.push_back({nearEnd(isLeftmost ? done : waiting, true, grammar),
                          grammar.showSymbols(grammar.rules[node.rule].right),
                          nearEnd(isLeftmost ? waiting : done, false, grammar), node.rule});
      for (std::size_t i = 0; i < node.partCount; ++i)
        waiting.push_back(&tree.partsOf(node)[isLeftmost ? node.partCount - 1 - i : i]);
    }
  }
  return it;
}

std::string listDerivations(const lr::ParseTree& tree, const lr::Grammar& grammar) {
  if (tree.nodes.empty()) return "";
  return "Leftmost derivation\n" + listOne(derivationOf(tree, grammar, true), false, grammar) +
         "\nRightmost derivation, with each ⟦handle⟧ marked\n" +
         listOne(derivationOf(tree, grammar, false), true, grammar);
}

}  // namespace interpretar::views
