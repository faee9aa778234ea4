#pragma once

// A function's clauses, tried outside a call: for a partial application and for the trace.

#include "eval/melon/fast/code.hpp"

namespace interpretar::melon {

bool someClauseAccepts(const code::Function& function, rt::Values firstArguments);

// Tells the `apply` and `match` steps of the clause that `frame` is about to try.
void traceClause(Trace& trace, rt::Value* frame, std::size_t index);

}  // namespace interpretar::melon
