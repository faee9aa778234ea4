#pragma once

#include "eval/melon/operands.hpp"
#include "eval/runtime/context.hpp"
#include "eval/runtime/tracing/tracer.hpp"

namespace interpretar::melon {

rt::Value evaluateByRules(const Program& program, const rt::Definitions& kept,
                          rules::Tracing tracing);

// The fast walker also calls this, whenever its fast path does not apply.
rt::Value operate(const Operands& it);

}  // namespace interpretar::melon
