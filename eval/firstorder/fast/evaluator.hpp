#pragma once

#include "eval/runtime/value.hpp"

namespace interpretar::firstorder {

// Runs a resolved program, which gives a number.
rt::Value evaluate(rt::Value main);

}  // namespace interpretar::firstorder
