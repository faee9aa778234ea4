#pragma once

#include "ast/flang.hpp"
#include "eval/flang/model.hpp"
#include "eval/runtime/fast/resolved.hpp"

namespace interpretar::flang {

// The `subst` model does not run this code, but uses it to find free identifiers.
rt::Resolved resolve(const Expr* program, Model model, rt::Workspace& space);

}  // namespace interpretar::flang
