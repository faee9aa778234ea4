#pragma once

#include "ast/lambda.hpp"
#include "eval/runtime/value.hpp"

namespace interpretar::lambda {

// For `if` this is the chosen branch, still unforced.
rt::Value applyBuiltIn(BuiltIn builtIn, rt::Values arguments, Span at);

}  // namespace interpretar::lambda
