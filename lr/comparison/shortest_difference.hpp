#pragma once

// Tries every input, shortest first, for one that only one side takes.

#include "lr/comparison/vocabulary.hpp"

namespace interpretar::lr {

struct ShortestDifference {
  std::optional<Words> input = {};
  std::optional<std::size_t> everyUpTo = {};  // see Comparison
  std::size_t tried = 0;                      // each stands for all that parse alike
};

ShortestDifference findShortestDifference(const Sides& sides, const Vocabulary& vocabulary);

}  // namespace interpretar::lr
