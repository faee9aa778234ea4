#pragma once

#include "ast/flang.hpp"
#include "eval/flang/model.hpp"
#include "eval/runtime/fast/resolved.hpp"

namespace interpretar::flang {

// Subst does not run this code, but its free identifiers are found here too.
rt::Resolved resolve(const Expr* program, Model model, rt::Workspace& space);

}  // namespace interpretar::flang
