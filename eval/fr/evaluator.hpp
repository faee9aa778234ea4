#pragma once

#include "eval/fr/procs.hpp"

namespace interpretar::fr {

// (fri term environment), written at `span`.
Value fri(Value term, Value environment, Span span, const ResolverContext& context);
// Adds the call stack to an error of `fri`.
void addCalls(Diagnostic& error, Edition edition);

// Fails if some variable is sure to be unbound when it is evaluated.
void checkVariables(Value term, Value environment, Span span, Edition edition);

}  // namespace interpretar::fr
