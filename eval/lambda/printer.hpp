#pragma once

#include <string>

#include "eval/runtime/value.hpp"

namespace interpretar::lambda {

std::string show(rt::Value value);

}  // namespace interpretar::lambda
