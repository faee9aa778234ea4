#pragma once

#include "eval/firstorder/functions.hpp"
#include "eval/runtime/rules/tracer.hpp"
#include "eval/runtime/site.hpp"

namespace interpretar::firstorder {

rt::Value evaluateByRules(const Functions& functions, const Expr* body, rules::Tracing tracing);

// The fast walker comes here too, whenever its short way does not apply.
rt::Value operate(Operator op, rt::Value left, rt::Value right, const rt::Site& site);

}  // namespace interpretar::firstorder
