#pragma once

// ACTION and GOTO, by each of the books' methods.

#include "lr/constructions/item_sets.hpp"

namespace interpretar::lr {

// One row of ACTION before its conflicts are settled: by token, what each item asks for.
using Row = std::map<int, std::vector<Action>>;

// Replaces the grammar's states. Its tool settles the conflicts. With Method::Own the automaton is
// also that tool's, built by the grammar's own method.
void buildTable(Grammar& grammar, Method method);

}  // namespace interpretar::lr
