#pragma once

#include "eval/runtime/value.hpp"

namespace interpretar::flang {

// Runs a resolved program, and forces all of its value.
rt::Value evaluate(rt::Value main);

}  // namespace interpretar::flang
