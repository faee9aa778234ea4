#pragma once

#include "ast/flang.hpp"
#include "eval/runtime/context.hpp"

namespace interpretar::flang {

// The substitution model: no environments, only rewritten text. Gives a term that is a value.
rt::Value evaluateBySubstitution(const Expr* program, rt::Context& context);

}  // namespace interpretar::flang
