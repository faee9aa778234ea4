#pragma once

#include <vector>

#include "grammar/pl/expander/expansion.hpp"

namespace interpretar::pl {

// Turns top-level data into a module. `names` holds what earlier entries of a REPL have defined,
// which may be defined again, and gets this module's definitions.
const Module* expandModule(Data forms, Dialect dialect, Names& names, Arena& arena);

std::vector<Symbol> specialFormNames(Dialect dialect);

}  // namespace interpretar::pl
