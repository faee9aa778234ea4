#pragma once

// Which operands each operator takes. Two trees may differ in all else: in their names, in their
// chains of single children, and in which way their lists lean.

#include "lr/constructions/relations.hpp"
#include "lr/steps/parse_tree.hpp"

namespace interpretar::lr {

struct Operation {
  using Range = std::pair<std::size_t, std::size_t>;  // of tokens

  bool hasLeftOperand;
  bool hasRightOperand;
  // They differ in a list such as E' → + T E', which does not say how its operators associate.
  Range least;
  Range most;
};
// By twice the position of the operator's token. An application lies at the odd place in between.
using Operations = std::map<std::size_t, Operation>;

class OperatorFinder {
 public:
  // By token, whether it only separates, as a comma does.
  OperatorFinder(const Grammar& grammar, std::vector<bool> separates);

  Operations operationsIn(const ParseTree& tree) const;

 private:
  using Node = ParseTree::Node;

  bool isOperand(int symbol, int left) const;
  bool isApplication(const Rule& rule) const;
  bool isOperator(const ParseTree& tree, const Node& part, int left) const;
  void addList(const ParseTree& tree, const Node& node, Operations& operations) const;

  const Grammar& grammar_;
  Reach becomes_;
  std::vector<bool> separates_;
  std::vector<bool> applies_;  // by rule
};

bool groupAlike(const Operations& ours, const Operations& theirs);

// ⟦e ⟦e 1 - 2⟧ - 3⟧, without the nodes that have only one part or one token.
std::string inBrackets(const ParseTree& tree, const Grammar& grammar,
                       std::span<const std::string> words);

}  // namespace interpretar::lr
