#pragma once

#include <optional>

#include "ast/lambda.hpp"
#include "eval/runtime/fast/resolved.hpp"

namespace interpretar::lambda {

// The program is well typed. The argument of an unknown function is ready to become a thunk.
rt::Resolved resolve(const Program& program, const rt::Definitions& kept, rt::Workspace& space);

// That readiness costs an allocation, and most programs have no lazy function at all. This gives
// code without it, which must never meet one; or nothing, if the program makes one.
std::optional<rt::Resolved> resolveIfEager(const Program& program, const rt::Definitions& kept,
                                           rt::Workspace& space);

}  // namespace interpretar::lambda
