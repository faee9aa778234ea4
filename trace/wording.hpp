#pragma once

// The text of steps, where it is the same in every language.

#include <string>
#include <string_view>

#include "trace/step.hpp"

namespace interpretar {

// "[x = 1, y = 2]". A binding with no value is just its name.
std::string listBindings(const ShownBindings& bindings);
// "eval(E, [x = 1, y = 2])"
std::string evalInEnvironment(std::string_view expression, const ShownBindings& bindings);
// "= value"
TraceStep resultStep(std::string value, Span span, bool isImplied);

// One indented line, with its line end.
std::string formatStep(const TraceStep& step);

}  // namespace interpretar
