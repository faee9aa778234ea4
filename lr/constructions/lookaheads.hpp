#pragma once

// LALR's lookaheads. They are those that merging the LR(1) states with equal cores would give, but
// they are found on the small automaton, in the way of DeRemer and Pennello (1982).

#include "lr/constructions/item_sets.hpp"

namespace interpretar::lr {

// PLY treats a rule that is under way as if it also started here, and so finds some more.
enum class Lookaheads { Exact, AsPly };

void addLookaheads(Automaton& states, const Grammar& grammar, const Sets& sets,
                   Lookaheads kind = Lookaheads::Exact);

// The same for a finished table. Bison reports only the lookaheads of some completed items.
void addAllLookaheads(Grammar& grammar);

// Fills in State::merged.
void nameMergedStates(Grammar& lalr, const Grammar& canonical);

}  // namespace interpretar::lr
