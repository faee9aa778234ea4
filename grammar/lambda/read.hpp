#pragma once

#include <string_view>

#include "ast/lambda.hpp"
#include "grammar/parsing.hpp"

namespace interpretar::lambda {

// The next program, up to its ";"; null at the end of the input.
const Program* read(Parsing& parsing);

// Bison's XML report on the grammar.
std::string_view grammarReport();

}  // namespace interpretar::lambda
