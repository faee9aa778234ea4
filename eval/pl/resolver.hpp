#pragma once

#include "ast/pl.hpp"
#include "eval/runtime/fast/resolved.hpp"

namespace interpretar::pl {

// Resolves one top-level expression, using the current module's globals.
rt::Resolved resolve(const Expr* expr, rt::Context& context);

}  // namespace interpretar::pl
