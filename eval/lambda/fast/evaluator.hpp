#pragma once

#include <string>

#include "eval/runtime/value.hpp"

namespace interpretar::lambda {

// Runs a resolved program.
rt::Value evaluate(rt::Value main);

std::string show(rt::Value value);
std::string showBriefly(rt::Value value);

}  // namespace interpretar::lambda
