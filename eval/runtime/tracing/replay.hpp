#pragma once

#include <functional>

#include "eval/runtime/call_stack.hpp"
#include "eval/runtime/tracing/tracer.hpp"

namespace interpretar::rules {

// For a program that has failed with `error`. `run` evaluates it by the rules, which is safe since
// these languages have no effects. This adds the call stack to the error and, if the trace was cut,
// the last steps to the trace. It gives up if the error is too far away.
void replayByRules(Diagnostic& error, Trace* trace, const rt::CallFormat& format,
                   const std::function<void(Tracing)>& run);

}  // namespace interpretar::rules
