#pragma once

// What one symbol can lead to.

#include "lr/constructions/sets.hpp"

namespace interpretar::lr {

// Whether the symbol is `start`, or leads to it through the first symbols of its rules.
bool canStartWith(const Grammar& grammar, int symbol, int start);
// The same, by rules of one symbol each.
bool canBe(const Grammar& grammar, int outer, int inner);

// The same two questions for all symbols at once, where nullable ones may also vanish. Each needs
// at least one step, so a symbol reaches itself only if it is left-recursive, or on a cycle.
class Reach {
 public:
  enum class Kind { AsFirst, AsWhole };

  Reach(const Grammar& grammar, const Sets& sets, Kind kind);

  bool operator()(int from, int to) const { return reached_[from][to]; }
  // The symbols that one use of the rule reaches.
  std::vector<int> stepsOf(const Rule& rule) const;
  // Whether the rule is one by which its left side reaches itself.
  bool isRecursive(const Rule& rule) const;

 private:
  std::vector<bool> nullable_;
  Kind kind_;
  std::vector<boost::dynamic_bitset<>> reached_;
};

// By symbol, whether it derives any text at all.
std::vector<bool> findProductive(const Grammar& grammar);

}  // namespace interpretar::lr
