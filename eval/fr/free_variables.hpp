#pragma once

#include <vector>

#include "eval/fr/term.hpp"

namespace interpretar::fr {

// Lists each variable once, in order of first occurrence. The funs inside must have been analysed
// already.
std::span<const Symbol> freeVariablesIn(Value fun);

// The variables that only the term's environment could bind. Those in the bodies of procs are left
// out.
std::vector<Name> lexicallyFreeVariables(Value term);

}  // namespace interpretar::fr
