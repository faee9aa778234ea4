#pragma once

// The words of FR's run-time errors.

#include "eval/fr/term.hpp"
#include "support/diagnostic.hpp"

namespace interpretar::fr {

Diagnostic undefinedVariable(Name name);
Diagnostic wrongType(std::string_view word, Span span, std::string label);

[[noreturn]] void failWrongType(Construct construct, Span span, Value first,
                                Value second = rt::kUnassigned);
[[noreturn]] void failArity(Span span, std::size_t expected, std::size_t given);

}  // namespace interpretar::fr
