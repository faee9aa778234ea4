#pragma once

#include <span>
#include <string>

#include "ast/lambda.hpp"

namespace interpretar {
class Trace;
}

namespace interpretar::lambda {

// The principal type of a program that follows some well-typed definitions, or its first error.
std::string inferType(const Program& program, std::span<const Program* const> definitions = {},
                      Trace* trace = nullptr);

}  // namespace interpretar::lambda
