#pragma once

#include "lr/tables/grammar.hpp"

namespace interpretar::lr {

// Gives every item its lookaheads. Bison reports only those of some completed items, and without
// the others many states of a canonical LR(1) automaton look the same.
void addAllLookaheads(Grammar& grammar);

}  // namespace interpretar::lr
