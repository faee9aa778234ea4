#pragma once

#include "ast/flang.hpp"
#include "eval/runtime/fast/resolved.hpp"

namespace interpretar::flang {

enum class Model { Env, Subst, Dynamic, Lazy };

// Subst does not run this code, but its free identifiers are found here too.
rt::Resolved resolve(const Expr* program, Model model, rt::Context& context);

}  // namespace interpretar::flang
