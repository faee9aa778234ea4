#pragma once

// Short inputs that need one side of a conflict.

#include <optional>
#include <vector>

#include "lr/constructions/sets.hpp"

namespace interpretar::lr {

struct Example {
  std::vector<int> tokens;  // a whole input, with its kEnd
  std::size_t position;     // of the token that the conflict is on
  std::vector<int> stack;   // the symbols that stand for all before it
};

class ExampleFinder {
 public:
  explicit ExampleFinder(const Grammar& grammar);

  // Finds an input in which this item of the state is the right one, with this token next. No other
  // such input has fewer tokens before that token.
  // It adds the number of items that it has visited to `effort`.
  std::optional<Example> find(int state, const Item& item, int token, std::size_t& effort) const;

  // The length of the symbols' shortest text, and that text.
  std::size_t lengthOf(std::span<const int> symbols) const;
  void write(std::span<const int> symbols, std::vector<int>& tokens) const;

 private:
  // By symbol, the rule for its shortest text, and the part of that rule which gives the first
  // token.
  struct Shortest {
    std::size_t length;
    int rule = 0;
    std::size_t opener = 0;
  };
  using Texts = std::vector<Shortest>;
  class Search;

  Texts textsStartingWith(int token) const;
  Shortest shortestStart(std::span<const int> symbols, const Texts& starting) const;
  void writeStarting(std::span<const int> symbols, const Texts& starting,
                     std::vector<int>& tokens) const;

  const Grammar& grammar_;
  Sets sets_;
  Texts shortest_;
};

}  // namespace interpretar::lr
