#pragma once

// A function's clauses, tried before it has all its arguments.

#include "eval/melon/fast/code.hpp"

namespace interpretar::melon {

// Sets what the function must know of its clauses to refuse an argument before the last.
void surveyClauses(code::Function& function, std::span<const Clause> clauses, Arena& arena);

bool someClauseAccepts(const code::Function& function, rt::Values firstArguments);

}  // namespace interpretar::melon
