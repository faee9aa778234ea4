#pragma once

#include "eval/flang/errors.hpp"
#include "eval/runtime/rules/tracer.hpp"
#include "eval/runtime/site.hpp"

namespace interpretar::flang {

// Forces all of the value.
rt::Value evaluateByRules(const Expr* program, Model model, CaptureWarning& warning,
                          rules::Tracing tracing);

// The fast walkers come here too, whenever their short way does not apply.
rt::Value calculate(Operator op, rt::Value left, rt::Value right, const rt::Site& site);

}  // namespace interpretar::flang
