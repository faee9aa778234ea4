#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "lr/tables/grammar.hpp"

namespace interpretar::lr {

// An entry of a parser's stack, which is also a node of its tree.
struct ParseNode {
  static constexpr int kNoRule = -1;

  int symbol = kEnd;
  int state = 0;
  int below = 0;
  int rule = kNoRule;  // a token has none
  int lastPart = 0;
  std::uint32_t first = 0;  // its tokens are `first` to `end` - 1
  std::uint32_t end = 0;
};

// Every node that a parse has made. A stack is identified by its top node, so an earlier stack can
// still be inspected.
class Forest {
 public:
  static constexpr int kBottom = 0;

  explicit Forest(const Grammar& grammar) : grammar_(&grammar) {}

  const ParseNode& operator[](int id) const { return nodes_[id]; }
  int size() const { return static_cast<int>(nodes_.size()); }
  std::vector<int> partsOf(int id) const;

  // Each gives the new top. `position` is that of the next token.
  int shift(int top, int token, std::size_t position, std::uint32_t width = 1);
  int reduce(int top, int rule, std::size_t position);

  // The state that the token meets after the reductions that it causes. Nothing if they never end.
  std::optional<int> stateAfterReductions(int top, int token) const;
  // Whether the token would be shifted there.
  bool couldShift(int top, int token) const;

 private:
  const Grammar* grammar_;
  std::vector<ParseNode> nodes_{ParseNode()};
};

}  // namespace interpretar::lr
