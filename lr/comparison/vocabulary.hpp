#pragma once

// Matches the tokens of two grammars.

#include "lr/project/actions.hpp"

namespace interpretar::lr {

struct Side {
  const ProjectParser& parser() const { return *project.parser; }
  const Grammar& grammar() const { return project.parser->grammar; }

  const Project& project;
  const Actions* actions;  // needed if it has a scanner
};
// The reference, and then the other one.
using Sides = std::array<Side, 2>;

// Something that an input can hold, as each side reads it.
struct SharedWord {
  std::array<std::vector<int>, 2>
      tokens;  // one, unless a scanner splits it. kInvalid if it is none
  std::vector<std::string> texts;
};
// By the words' numbers.
using Words = std::vector<int>;

struct Vocabulary {
  explicit Vocabulary(const Sides& sides);

  std::vector<int> tokensOf(const Words& input, std::size_t side) const;
  std::vector<std::string> textsOf(const Words& input) const;

  std::vector<SharedWord> words;
  std::array<std::vector<std::string>, 2> unmatched;
};

}  // namespace interpretar::lr
