#pragma once

// A function's clauses, tried before it has all its arguments.

#include "eval/melon/fast/code.hpp"

namespace interpretar::melon {

// Whether an argument before the last one can rule out every clause.
bool mayRefuseEarly(const Fun& fun);

// The frame holds a closure and its first `count` arguments, and `last` is the site of the last of
// these. Fails at the first argument that rules out every clause, if there is one.
void requireSomeClause(rt::Value* frame, std::size_t count, const rt::CallSite* last);

}  // namespace interpretar::melon
