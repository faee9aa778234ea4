#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "eval/racket/number.hpp"

namespace interpretar::racket::number {

std::optional<Value> parse(std::string_view text, int radix = 10);

// Only an exact number can be written in a radix other than 10.
std::string toString(Value z, int radix = 10);
// For messages and traces: a huge integer is given by its size.
std::string toBriefString(Value z);

}  // namespace interpretar::racket::number
