#pragma once

// Inputs that the rules derive, each with its kEnd.

#include <random>

#include "lr/conflicts/examples.hpp"

namespace interpretar::lr {

class SentenceMaker {
 public:
  SentenceMaker(const Grammar& grammar, std::uint64_t seed);

  // A random one that uses the rule, with up to `spare` tokens more than the shortest. Empty if it
  // would be too long.
  std::vector<int> through(const Rule& rule, std::size_t spare);
  // The shortest for each way to put one rule into another, with only single symbols between them.
  std::vector<std::vector<int>> nestings(std::size_t most);

 private:
  // The shortest text around a symbol.
  struct Context {
    std::size_t length() const { return before.size() + after.size(); }
    std::vector<int> before;
    std::vector<int> after;
  };

  bool learnContexts(const Rule& rule);
  std::size_t derive(std::span<const int> symbols, std::size_t spare, int depth);

  const Grammar& grammar_;
  ExampleFinder shortest_;
  std::vector<std::optional<Context>> contexts_;
  std::mt19937 random_;
  std::vector<int> tokens_;
};

// Up to some thousands of short ones, shortest first. Every rule has its share. They are the same
// on each run.
std::vector<std::vector<int>> shortSentencesOf(const Grammar& grammar);

}  // namespace interpretar::lr
