#pragma once

// Inputs and trees that show a conflict.

#include "lr/conflicts/conflicts.hpp"
#include "lr/conflicts/examples.hpp"

namespace interpretar::lr {

// Adds examples to a group, which may also tell more about its kind.
class CounterexampleFinder {
 public:
  CounterexampleFinder(const Grammar& grammar, const TokenSpellings& words)
      : grammar_(grammar), words_(words), finder_(grammar) {}

  // It does nothing once the searches have taken too long.
  void explain(ConflictGroup& group);

 private:
  Counterexample counterexampleOf(const Example& example) const;
  // True if each side has a tree for its example.
  bool show(ConflictGroup& group, const Example& first, const Example& second) const;

  const Grammar& grammar_;
  const TokenSpellings& words_;
  ExampleFinder finder_;
  std::size_t effort_ = 0;
};

// More groups than anyone reads. Each takes a search of the whole automaton.
constexpr std::size_t kMostExplained = 60;
// Groups the conflicts, and explains so many of the groups.
std::vector<ConflictGroup> explainConflicts(const Grammar& grammar, const TokenSpellings& words);

Sentence sentenceOf(const std::vector<int>& tokens, const TokenSpellings& words);

// The first point at which two parses of an input differ.
struct Ambiguity {
  Conflict conflict;
  std::size_t position;
  std::array<ContrastTree, 2> trees;
};
Ambiguity firstDifference(const Grammar& grammar, const Sentence& sentence,
                          const FoundParses& parses);

}  // namespace interpretar::lr
