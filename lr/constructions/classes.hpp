#pragma once

// Which of the books' methods can parse a grammar, before any precedence.

#include "lr/tables/grammar.hpp"

namespace interpretar::lr {

struct GrammarClass {
  std::string_view name;
  std::string
      conflict;  // the first cell that has one, in words. Empty if the grammar is in the class
};

// LL(1), LR(0), SLR(1), LALR(1) and LR(1).
std::vector<GrammarClass> classify(const Grammar& grammar);

}  // namespace interpretar::lr
