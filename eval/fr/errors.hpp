#pragma once

// The messages of FR's run-time errors. In 2021 most of them are exceptions instead.

#include "eval/fr/exceptions.hpp"
#include "support/diagnostic.hpp"

namespace interpretar::fr {

Diagnostic undefinedVariable(Name name);
Diagnostic wrongType(std::string_view word, Span span, std::string label);

// The term that an error would name.
struct Culprit {
  Construct construct;
  Span span;
  Handlers* handlers;  // null in 2019
};

// In 2019 these raise an error, and in 2021 they trigger an exception.
[[noreturn]] void refuseOperands(const Culprit& culprit, Value first,
                                 Value second = rt::kUnassigned);
[[noreturn]] void refuseArity(const Culprit& culprit, std::size_t expected, std::size_t given);

}  // namespace interpretar::fr
