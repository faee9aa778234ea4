#pragma once

#include "eval/fr/procs.hpp"

namespace interpretar::fr {

// (fri term environment), written at `span`.
Value fri(Value term, Value environment, Span span, const Setting& setting);
// Those that were under way at its error.
void addCalls(Diagnostic& error, Edition edition);

// Fails if it finds a variable that evaluation could only find unbound.
void checkVariables(Value term, Value environment, Span span, Edition edition);

}  // namespace interpretar::fr
