#pragma once

// Does one grammar say what another says? That cannot be decided, so we tell what we have tried.

#include "lr/comparison/vocabulary.hpp"

namespace interpretar::lr {

struct Disagreement {
  enum class Topic { Sentences, Grouping };
  Topic topic;
  std::string program;
  bool isShortest = true;
  bool referenceAccepts = true;
  std::array<std::string, 2> trees = {};  // for Grouping
};

struct Comparison {
  std::array<std::vector<std::string>, 2> unmatched;  // each side's tokens that the other lacks
  std::optional<Disagreement> disagreement = {};
  std::size_t tried = 0;
  std::size_t agreed = 0;
  // No input of up to so many tokens is taken by only one. Nothing if no input at all is.
  std::optional<std::size_t> everyUpTo = {};
  std::size_t longer = 0;        // the inputs beyond that length that were tried
  std::size_t withTwoTrees = 0;  // those whose grouping an ambiguous grammar leaves open
};

// It adds `count` random inputs to those that it always tries.
Comparison compare(const Sides& sides, std::size_t count, std::uint64_t seed);

}  // namespace interpretar::lr
