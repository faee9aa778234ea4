#pragma once

#include "ast/lambda.hpp"
#include "eval/runtime/fast/resolved.hpp"

namespace interpretar::lambda {

// The program is well typed.
rt::Resolved resolve(const Program& program, const rt::Definitions& kept, rt::Context& context);

}  // namespace interpretar::lambda
