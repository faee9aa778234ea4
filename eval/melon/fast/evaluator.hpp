#pragma once

#include "eval/runtime/value.hpp"

namespace interpretar::melon {

// Runs a resolved program.
rt::Value evaluate(rt::Value main);

}  // namespace interpretar::melon
