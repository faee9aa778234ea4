#pragma once

#include <cstdint>
#include <vector>

#include "lr/grammar.hpp"

namespace interpretar::lr {

// An entry of a parser's stack, which is also a node of its tree.
struct Phrase {
  static constexpr int kNoRule = -1;

  int symbol = kEnd;
  int state = 0;
  int below = 0;
  int rule = kNoRule;  // a token has none
  int lastPart = 0;
  std::uint32_t first = 0;  // its tokens, up to before `end`
  std::uint32_t end = 0;
};

// Every phrase that a parse has made. A stack is the number of its top phrase, so an earlier stack
// can still be looked at.
class Forest {
 public:
  static constexpr int kBottom = 0;

  explicit Forest(const Grammar& grammar) : grammar_(&grammar) {}

  const Phrase& operator[](int phrase) const { return phrases_[phrase]; }
  int size() const { return static_cast<int>(phrases_.size()); }
  std::vector<int> partsOf(int phrase) const;

  // Each gives the new top. `position` is that of the next token.
  int shift(int top, int token, std::size_t position, std::uint32_t width = 1);
  int reduce(int top, int rule, std::size_t position);

  // Whether the token would be shifted, after the reductions that it calls for.
  bool couldShift(int top, int token) const;

 private:
  const Grammar* grammar_;
  std::vector<Phrase> phrases_{Phrase()};
};

}  // namespace interpretar::lr
