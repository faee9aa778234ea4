#pragma once

// Searches for parses by trying every side of each unresolved conflict, and not only Bison's
// choice.

#include <optional>
#include <span>
#include <vector>

#include "lr/steps/driver.hpp"

namespace interpretar::lr {

// One side of a conflict, at a place in the input.
struct ConflictChoice {
  std::size_t position;
  int state;
  Action action;
  // A side that the parse may not take there too, as in a cyclic grammar it could.
  std::optional<Action> excluded = {};
};

struct FoundParses {
  // At most two. The first departs least often from Bison's choices.
  std::vector<ActionSequence> found;
  bool isComplete = true;  // false if there were too many stacks to try
};

// How many stacks a search may try besides Bison's own: when it only adds a hint, and when the user
// asked for it.
constexpr std::size_t kBriefSearch = 20'000;
constexpr std::size_t kThoroughSearch = 1'000'000;
// One token may use at most this fraction (one in so many) of that.
constexpr std::size_t kTokensPerEffort = 50;

// The tokens must end with kEnd. With `through`, only the parses that make that choice count.
FoundParses findParses(const Grammar& grammar, std::span<const int> tokens, std::size_t effort,
                       std::optional<ConflictChoice> through = {});

}  // namespace interpretar::lr
