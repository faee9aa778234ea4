#pragma once

#include <vector>

#include "eval/fr/term.hpp"

namespace interpretar::fr {

// Each once, where it first occurs. The funs inside have been analysed already.
std::span<const Symbol> freeVariablesIn(Value fun);

// Those that only the term's environment could bind, which leaves out the bodies of procs.
std::vector<Name> lexicallyFreeVariables(Value term);

}  // namespace interpretar::fr
