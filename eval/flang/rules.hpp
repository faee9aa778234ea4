#pragma once

#include "eval/flang/errors.hpp"
#include "eval/runtime/site.hpp"
#include "eval/runtime/tracing/tracer.hpp"

namespace interpretar::flang {

// Forces all of the value.
rt::Value evaluateByRules(const Expr* program, Model model, CaptureWarning& warning,
                          rules::Tracing tracing);

// The fast walkers also call this, whenever their fast path does not apply.
rt::Value calculate(Operator op, rt::Value left, rt::Value right, const rt::Site& site);

}  // namespace interpretar::flang
