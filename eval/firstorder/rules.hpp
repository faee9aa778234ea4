#pragma once

#include "eval/firstorder/functions.hpp"
#include "eval/runtime/site.hpp"
#include "eval/runtime/tracing/tracer.hpp"

namespace interpretar::firstorder {

rt::Value evaluateByRules(const Functions& functions, const Expr* body, rules::Tracing tracing);

// The fast walker also calls this, whenever its fast path does not apply.
rt::Value operate(Operator op, rt::Value left, rt::Value right, const rt::Site& site);

}  // namespace interpretar::firstorder
