#pragma once

// Two readings side by side, cut down to where they differ.

#include <array>
#include <string>
#include <vector>

#include "lr/learner/forks.hpp"

namespace interpretar::lr {

// Some input, as tokens and as text. The last token is kEnd.
struct Sentence {
  std::string show(std::size_t first, std::size_t end, std::size_t mostWords) const;

  std::vector<int> tokens;
  std::vector<std::string> words;
};

// A tree is a list of these, in preorder.
struct ContrastNode {
  enum class Kind {
    Own,     // a phrase that the other tree does not have
    Shared,  // one that it has too. Its only part is its text
    Text,
  };
  Kind kind;
  std::string label;
  std::size_t depth;
  std::size_t first;  // its tokens, up to before `end`
  std::size_t end;
};
using ContrastTree = std::vector<ContrastNode>;

struct ReadSentence {
  const Sentence& sentence;
  const Reading& reading;
};

std::array<ContrastTree, 2> contrast(const Grammar& grammar, ReadSentence left, ReadSentence right);

// On one line, in brackets that no language uses: ⟦expr ⟦expr 1 + 2⟧ + 3⟧.
std::string withBrackets(const ContrastTree& tree);

}  // namespace interpretar::lr
