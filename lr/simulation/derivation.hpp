#pragma once

// Earley's parser. It looks at the rules alone, so conflicts and precedence play no part.

#include <optional>
#include <span>

#include "lr/steps/driver.hpp"

namespace interpretar::lr {

struct Derivation {
  int start;
  std::span<const int> symbols;  // tokens, or nonterminals that stand for themselves
  int withoutRule = -1;
  // So many symbols are on a parser's stack. No rule may end among them, except with the last.
  std::size_t onStack = 0;
};

// Nothing if the answer would take too long.
std::optional<bool> derives(const Grammar& grammar, const Derivation& question);

// Sets of items. Several may follow one set, each by another symbol.
class Chart {
 public:
  struct Entry {
    int rule;
    int dot;
    int origin;       // the set in which its rule started
    int before = -1;  // the entry that it was first made from
    int part = -1;    // the finished one that moved its dot, unless the input did
    bool hasTwoWays = false;
  };

  Chart(const Grammar& grammar, const Derivation& question);

  // The new set's number. It is empty if the symbol cannot come there.
  int advance(int set, int symbol, bool mayFinish = true);
  void dropLastSet();
  std::span<const Entry> operator[](int set) const;
  // The start symbol, finished, if the set has it.
  const Entry* wholeIn(int set) const;

  // What an LR parser would do to reach the entry, from the start of the input.
  ActionSequence actionsTo(const Entry& entry) const;
  // For a finished one.
  bool hasTwoTrees(const Entry& entry) const;

  std::size_t steps = 0;

 private:
  struct Set {
    int begin;
    std::vector<std::pair<int, int>> waiting =
        {};  // sorted: a symbol, and an entry that needs it next
  };

  void close(bool mayFinish);
  void predict(int symbol, int parent);
  void moveOn(int entry, int part);
  std::span<const std::pair<int, int>> waitingIn(int set, int symbol) const;
  template <class Visit>
  void walkBack(int entry, Visit visit) const;

  const Grammar& grammar_;
  int start_;
  int withoutRule_;
  std::vector<Entry> entries_;
  std::vector<Set> sets_;
  std::map<std::array<int, 3>, int> moved_;  // of the last set: by rule, dot and origin
};

struct RulesParse {
  ActionSequence actions;  // as far as any parse gets
  bool isWhole = false;    // then its last action accepts
  bool hasTwoTrees = false;
  std::vector<int> expected;  // if it is not whole
};

// The tokens must end with kEnd. It fails with a limit if it takes some seconds.
RulesParse parseByRules(const Grammar& grammar, std::span<const int> tokens);

}  // namespace interpretar::lr
