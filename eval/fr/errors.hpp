#pragma once

// The words of FR's run-time errors, and of the exceptions that 2021 has in place of most.

#include "eval/fr/exceptions.hpp"
#include "support/diagnostic.hpp"

namespace interpretar::fr {

Diagnostic undefinedVariable(Name name);
Diagnostic wrongType(std::string_view word, Span span, std::string label);

// A term that may go wrong.
struct Culprit {
  Construct construct;
  Span span;
  Handlers* handlers;  // null in 2019
};

// These fail in 2019, and trigger in 2021.
[[noreturn]] void refuseOperands(const Culprit& culprit, Value first,
                                 Value second = rt::kUnassigned);
[[noreturn]] void refuseArity(const Culprit& culprit, std::size_t expected, std::size_t given);

}  // namespace interpretar::fr
