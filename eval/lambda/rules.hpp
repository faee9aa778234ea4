#pragma once

#include "ast/lambda.hpp"
#include "eval/runtime/context.hpp"
#include "eval/runtime/rules/tracer.hpp"

namespace interpretar::lambda {

// The program is well typed.
rt::Value evaluateByRules(const Program& program, const rt::Definitions& kept,
                          rules::Tracing tracing);

// The fast walker comes here too, whenever its short way does not apply. For `if` the result is the
// chosen branch, still unforced.
rt::Value applyBuiltIn(BuiltIn builtIn, rt::Values arguments, Span at);

}  // namespace interpretar::lambda
