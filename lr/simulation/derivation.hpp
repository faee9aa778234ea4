#pragma once

// Earley's recogniser. It looks at the rules alone, so conflicts and precedence play no part.

#include <optional>
#include <span>

#include "lr/tables/grammar.hpp"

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

}  // namespace interpretar::lr
