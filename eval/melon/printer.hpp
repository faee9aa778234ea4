#pragma once

#include <string>
#include <string_view>

#include "eval/runtime/value.hpp"

namespace interpretar::melon {

// Shows a value as an answer. Data is shown as the source text that would give it.
std::string show(rt::Value value);
// The same, shortened for a message.
std::string showBriefly(rt::Value value);

// Adds brackets to a shown value if it needs them to be one argument.
std::string asArgument(const std::string& value);

}  // namespace interpretar::melon
