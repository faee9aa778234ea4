#pragma once

#include "eval/runtime/value.hpp"

namespace interpretar::lambda {

// Runs a resolved program.
rt::Value evaluate(rt::Value main);

}  // namespace interpretar::lambda
