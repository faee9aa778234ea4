#pragma once

// Parses that take every side of each unsettled conflict, and not only Bison's.

#include <optional>
#include <span>
#include <vector>

#include "lr/grammar.hpp"

namespace interpretar::lr {

// A whole parse, as its shifts and reductions.
using Reading = std::vector<Action>;

// One side of a conflict, at a place in the input.
struct Fork {
  std::size_t position;
  int state;
  Action action;
};

struct Readings {
  std::vector<Reading> found;  // two at most; the first leaves Bison's way least often
  bool isComplete = true;      // or else there were too many stacks to try them all
};

// How many stacks a search may try besides Bison's own: for an aside, and when it is the question.
constexpr std::size_t kBriefSearch = 20'000;
constexpr std::size_t kThoroughSearch = 1'000'000;

// The tokens end with kEnd. With `through`, only readings that take that fork count.
Readings findReadings(const Grammar& grammar, std::span<const int> tokens, std::size_t effort,
                      std::optional<Fork> through = {});

}  // namespace interpretar::lr
