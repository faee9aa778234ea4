#pragma once

// The text of steps, where it is the same in every language.

#include <string>
#include <string_view>

#include "trace/step.hpp"

namespace interpretar {

// "[x = 1, y = 2]"
std::string listBindings(const ShownBindings& bindings);
// "eval(E, [x = 1, y = 2])"
std::string evalInEnvironment(std::string_view expression, const ShownBindings& bindings);
// One indented line, with its line end.
std::string formatStep(const TraceStep& step);

}  // namespace interpretar
