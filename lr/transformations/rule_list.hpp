#pragma once

// A grammar's rules, in a form that is easy to rewrite.

#include "lr/tables/grammar.hpp"

namespace interpretar::lr {

using Symbols = std::vector<int>;

struct RuleList {
  // `words` has a text for each token. Actions and the rules for errors are left out.
  RuleList(const Grammar& grammar, std::span<const std::string> words);

  // A new nonterminal that is named after this one, and written after it.
  int addPrimed(int nonterminal);
  // Unless it is there. It fails with a limit once the rules are too many to read.
  void add(int left, Symbols right);
  // Keeps the rules that some sentence needs.
  void dropUseless();

  Grammar asGrammar() const;
  // In the books' notation.
  std::string text() const;

  int terminalCount;
  std::vector<std::string> names;                  // by symbol
  std::vector<std::vector<Symbols>> alternatives;  // by symbol
  std::vector<int> order;                          // of the nonterminals. The first starts

 private:
  std::vector<int> origins_;  // by symbol, the learner's nonterminal that it comes from
  std::size_t written_ = 0;
};

// Both keep the sentences. The first gives nothing if there is none.
std::optional<RuleList> withoutLeftRecursion(RuleList rules);
RuleList leftFactored(RuleList rules);

}  // namespace interpretar::lr
