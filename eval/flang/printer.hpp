#pragma once

#include <string>

#include "eval/runtime/value.hpp"

namespace interpretar::flang {

// A value of any model, or a term. Neither forces anything: a part not yet known shows as "…".
std::string show(rt::Value value);
std::string showBriefly(rt::Value value);

}  // namespace interpretar::flang
