#pragma once

// What programming languages print when an error ends a program.

#include <span>
#include <string>

namespace interpretar::grading {

// The error's own message among the lines of standard error, without the calls and the source text
// around it. Empty if there are only those.
std::string messageIn(std::span<const std::string> lines);

// A runaway recursion, or full memory. That is a fault of the interpreter, not of its program.
bool isOverflow(std::string_view message);

}  // namespace interpretar::grading
