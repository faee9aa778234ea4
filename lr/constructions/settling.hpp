#pragma once

// What each tool does with a cell that has several actions.

#include "lr/constructions/lr_table.hpp"

namespace interpretar::lr {

// Fills in the state's actions, and what it knows of their conflicts.
void settle(const Row& row, const Grammar& grammar, State& state);

// What ocamlyacc and Menhir do to a finished table: default reductions, and the end of the input.
void finishAsTheTool(Grammar& grammar);

// In OCaml a scanner gives this token at the end of its input. Nothing if there is none.
std::optional<int> endTokenOf(const Grammar& grammar);

}  // namespace interpretar::lr
