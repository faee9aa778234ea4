#pragma once

#include <string>

#include "ast/flang.hpp"
#include "eval/runtime/value.hpp"

namespace interpretar::flang {

// Shows a value of any model, from either evaluator. It forces nothing, and shows a part that is
// not yet known as "…".
std::string show(rt::Value value);
std::string showBriefly(rt::Value value);

// Returns the tree as source text, shortened if it is long.
std::string toText(const Expr* expr);

}  // namespace interpretar::flang
