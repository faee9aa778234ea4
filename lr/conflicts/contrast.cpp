#include "lr/conflicts/contrast.hpp"

#include <map>
#include <set>

#include "lr/steps/forest.hpp"
#include "support/stack_guard.hpp"

namespace interpretar::lr {
namespace {

constexpr std::size_t kMostNodes = 300;
constexpr std::size_t kMostSharedWords = 7;

// Equal subtrees of the two trees get the same number.
using Shapes = std::map<std::vector<int>, int>;

struct ShapedTree {
  ShapedTree(const Grammar& grammar, ParsedSentence read, Shapes& known)
      : sentence(read.sentence), forest(grammar) {
    std::size_t position = 0;
    for (const Action action : std::span(read.actions).first(read.actions.size() - 1)) {
      root = action.kind == Action::Kind::Shift
                 ? forest.shift(root, sentence.tokens[position], position)
                 : forest.reduce(root, action.target, position);
      position = forest[root].end;
      std::vector<int> key{forest[root].symbol, forest[root].rule,
                           static_cast<int>(forest[root].first)};
      for (const int part : forest.partsOf(root)) key.push_back(shapes[part]);
      shapes.push_back(known.try_emplace(std::move(key), known.size()).first->second);
    }
  }

  const Sentence& sentence;
  Forest forest;
  int root = Forest::kBottom;
  std::vector<int> shapes{-1};  // by node
};

// While the roots differ in only one child, move down to that child.
void narrow(ShapedTree& left, ShapedTree& right) {
  while (left.forest[left.root].rule == right.forest[right.root].rule) {
    const std::vector<int> ours = left.forest.partsOf(left.root);
    const std::vector<int> theirs = right.forest.partsOf(right.root);
    std::vector<std::size_t> differing;
    for (std::size_t i = 0; i < ours.size(); ++i) {
      if (left.shapes[ours[i]] != right.shapes[theirs[i]]) differing.push_back(i);
    }
    if (differing.size() != 1) return;
    left.root = ours[differing[0]];
    right.root = theirs[differing[0]];
  }
}

class Contraster {
 public:
  Contraster(const Grammar& grammar, const ShapedTree& own, const ShapedTree& other)
      : grammar_(grammar), own_(own), shared_(other.shapes.begin(), other.shapes.end()) {
    // In a cyclic grammar the other tree can be a part of this one, and must then be seen there.
    if (own.shapes[own.root] != other.shapes[other.root]) shared_.erase(other.shapes[other.root]);
    add(own.root, 0);
  }

  ContrastTree tree;

 private:
  void add(int id, std::size_t depth) {
    using enum ContrastNode::Kind;
    checkStack();
    const ParseNode& it = own_.forest[id];
    const bool isToken = it.rule == ParseNode::kNoRule;
    const bool isOwn =
        depth == 0 || (!shared_.contains(own_.shapes[id]) && tree.size() < kMostNodes);
    if (!isToken)
      tree.push_back({isOwn ? Own : Shared, grammar_.nameOf(it.symbol), depth++, it.first, it.end});
    const std::vector<int> parts = isOwn ? own_.forest.partsOf(id) : std::vector<int>();
    for (const int part : parts) add(part, depth);
    if (!parts.empty()) return;
    const std::string text = own_.sentence.show(it.first, it.end, kMostSharedWords);
    tree.push_back({Text, text.empty() ? "ε" : text, depth, it.first, it.end});
  }

  const Grammar& grammar_;
  const ShapedTree& own_;
  std::set<int> shared_;
};

}  // namespace

std::array<ContrastTree, 2> contrast(const Grammar& grammar, ParsedSentence left,
                                     ParsedSentence right) {
  Shapes shapes;
  ShapedTree first(grammar, left, shapes);
  ShapedTree second(grammar, right, shapes);
  narrow(first, second);
  return {Contraster(grammar, first, second).tree, Contraster(grammar, second, first).tree};
}

std::string withBrackets(const ContrastTree& tree) {
  std::string text;
  std::vector<std::size_t> open;  // their depths
  for (std::size_t i = 0; i < tree.size(); ++i) {
    const ContrastNode& node = tree[i];
    for (; !open.empty() && open.back() >= node.depth; open.pop_back()) text += "⟧";
    const bool isSharedAndEmpty =
        i > 0 && tree[i - 1].kind == ContrastNode::Kind::Shared && node.first == node.end;
    if (node.kind == ContrastNode::Kind::Shared || isSharedAndEmpty) continue;
    if (node.kind == ContrastNode::Kind::Own) open.push_back(node.depth);
    text += (i > 0 ? " " : "") + std::string(node.kind == ContrastNode::Kind::Own ? "⟦" : "") +
            node.label;
  }
  for (; !open.empty(); open.pop_back()) text += "⟧";
  return text;
}

}  // namespace interpretar::lr
