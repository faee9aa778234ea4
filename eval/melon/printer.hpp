#pragma once

#include <string>
#include <string_view>

#include "eval/runtime/value.hpp"

namespace interpretar::melon {

// A value as an answer: data reads back as itself.
std::string show(rt::Value value);
// The same cut short, for messages.
std::string showBriefly(rt::Value value);

// A shown value in brackets, if it would not otherwise stand as one argument.
std::string asArgument(const std::string& value);

}  // namespace interpretar::melon
