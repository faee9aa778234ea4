#include "lr/comparison/grouping.hpp"

#include <algorithm>

namespace interpretar::lr {

OperatorFinder::OperatorFinder(const Grammar& grammar, std::vector<bool> separates)
    : grammar_(grammar),
      becomes_(grammar, Sets(grammar), Reach::Kind::AsWhole),
      separates_(std::move(separates)) {
  for (const Rule& rule : grammar.rules) applies_.push_back(isApplication(rule));
}

// An operand is the same kind of thing as the whole: one of them can be just the other.
bool OperatorFinder::isOperand(int symbol, int left) const {
  return symbol == left || becomes_(left, symbol) || becomes_(symbol, left);
}

// Two operands side by side may be a list. They are an application if the rule leans neither way,
// or if its result can be the operand of an operator.
bool OperatorFinder::isApplication(const Rule& rule) const {
  const std::vector<int>& right = rule.right;
  if (right.size() != 2 || !isOperand(right[0], rule.left) || !isOperand(right[1], rule.left))
    return false;
  const auto separates = [&](int symbol) {
    return grammar_.isTerminal(symbol) && separates_[symbol];
  };
  const auto takesIt = [&](const Rule& other) {
    const auto isIt = [&](int symbol) {
      return isOperand(symbol, other.left) && (symbol == rule.left || becomes_(symbol, rule.left));
    };
    return other.isUseful && other.right.size() > 2 &&
           std::ranges::none_of(other.right, separates) &&
           (isIt(other.right.front()) || isIt(other.right.back()));
  };
  return (right[0] == rule.left && right[1] == rule.left) ||
         std::ranges::any_of(grammar_.rules, takesIt);
}

bool OperatorFinder::isOperator(const ParseTree& tree, const Node& part, int left) const {
  if (part.end != part.first + 1 || (part.partCount > 0 && isOperand(part.symbol, left)))
    return false;
  const Node* token = &part;
  while (token->partCount > 0)
    token = &*std::ranges::find_if(tree.partsOf(*token),
                                   [](const Node& it) { return it.first < it.end; });
  return !separates_[token->symbol];
}

// E → T E', with E' → + T E' | ε.
void OperatorFinder::addList(const ParseTree& tree, const Node& node,
                             Operations& operations) const {
  const std::span<const Node> top = tree.partsOf(node);
  if (top.size() != 2 || !isOperand(top[0].symbol, node.symbol) ||
      isOperand(top[1].symbol, node.symbol))
    return;
  const Node* before = top.data();
  for (auto parts = tree.partsOf(top[1]); parts.size() == 2 || parts.size() == 3;
       parts = tree.partsOf(parts[2])) {
    if (!isOperator(tree, parts[0], node.symbol) || !isOperand(parts[1].symbol, node.symbol))
      return;
    operations.try_emplace(
        2 * parts[0].first,
        Operation{true, true, {before->first, parts[1].end}, {node.first, node.end}});
    before = &parts[1];
    if (parts.size() == 2) return;
  }
}

Operations OperatorFinder::operationsIn(const ParseTree& tree) const {
  Operations operations;
  for (const Node& node : tree.nodes) {
    std::span<const Node> parts = tree.partsOf(node);
    if (parts.size() < 2) continue;
    addList(tree, node, operations);
    const auto isFullOperand = [&](const Node& part) {
      return part.first < part.end && isOperand(part.symbol, node.symbol);
    };
    const Operation it{isFullOperand(parts.front()),
                       isFullOperand(parts.back()),
                       {node.first, node.end},
                       {node.first, node.end}};
    if (it.hasLeftOperand && it.hasRightOperand && applies_[node.rule])
      operations.try_emplace(2 * parts[1].first - 1, it);
    if (!it.hasLeftOperand && !it.hasRightOperand) continue;
    for (const Node& part : parts.first(parts.size() - (it.hasRightOperand ? 1 : 0))
                                .subspan(it.hasLeftOperand ? 1 : 0)) {
      if (isOperator(tree, part, node.symbol)) operations.try_emplace(2 * part.first, it);
    }
  }
  return operations;
}

bool groupAlike(const Operations& ours, const Operations& theirs) {
  const auto fits = [](const Operation& a, const Operation& b) {
    return b.most.first <= a.least.first && a.least.second <= b.most.second;
  };
  return std::ranges::all_of(ours, [&](const auto& entry) {
    const auto other = theirs.find(entry.first);
    if (other == theirs.end()) return true;
    const Operation& a = entry.second;
    const Operation& b = other->second;
    return a.hasLeftOperand != b.hasLeftOperand || a.hasRightOperand != b.hasRightOperand ||
           (fits(a, b) && fits(b, a));
  });
}

std::string inBrackets(const ParseTree& tree, const Grammar& grammar,
                       std::span<const std::string> words) {
  const auto write = [&](const auto& self, const ParseTree::Node& node) -> std::string {
    checkStack();
    if (node.partCount == 0)
      return node.first < std::min(node.end, words.size()) ? words[node.first] : "";
    std::string text;
    std::size_t count = 0;
    for (const ParseTree::Node& part : tree.partsOf(node)) {
      if (const std::string it = self(self, part); !it.empty())
        (text += count++ > 0 ? " " : "") += it;
    }
    return count > 1 ? "⟦" + grammar.nameOf(node.symbol) + ' ' + text + "⟧" : text;
  };
  return write(write, tree.nodes.front());
}

}  // namespace interpretar::lr
