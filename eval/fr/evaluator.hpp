#pragma once

#include "eval/fr/term.hpp"
#include "support/diagnostic.hpp"
#include "support/trace.hpp"

namespace interpretar::fr {

// (fri term environment), written at `span`.
Value fri(Value term, Value environment, Span span, Trace* trace);

// Fails if it finds a variable that evaluation could only find unbound.
void checkVariables(Value term, Value environment, Span span);

}  // namespace interpretar::fr
