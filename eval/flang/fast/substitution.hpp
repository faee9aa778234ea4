#pragma once

#include "ast/flang.hpp"
#include "eval/flang/errors.hpp"

namespace interpretar::flang {

// The substitution model: no environments, only rewritten text. Gives a term that is a value.
rt::Value evaluateBySubstitution(const Expr* program, CaptureWarning& warning);

}  // namespace interpretar::flang
