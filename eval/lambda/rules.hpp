#pragma once

#include "ast/lambda.hpp"
#include "eval/runtime/context.hpp"
#include "eval/runtime/tracing/tracer.hpp"

namespace interpretar::lambda {

// The program must be well typed.
rt::Value evaluateByRules(const Program& program, const rt::Definitions& kept,
                          rules::Tracing tracing);

// The fast walker also calls this, whenever its fast path does not apply. For `if` the result is
// the chosen branch, not yet forced.
rt::Value applyBuiltIn(BuiltIn builtIn, rt::Values arguments, Span at);

}  // namespace interpretar::lambda
