#pragma once

#include <optional>

#include "ast/lambda.hpp"
#include "eval/runtime/fast/resolved.hpp"

namespace interpretar::lambda {

// The program must be well typed. The argument of an unknown function is compiled so that it can
// become a thunk.
rt::Resolved resolve(const Program& program, const rt::Definitions& kept, rt::Workspace& space);

// Being ready for a thunk costs an allocation, and most programs have no lazy function. So this
// returns code that must never meet one. It returns nothing if the program makes one.
std::optional<rt::Resolved> resolveIfEager(const Program& program, const rt::Definitions& kept,
                                           rt::Workspace& space);

}  // namespace interpretar::lambda
