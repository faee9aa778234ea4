#pragma once

#include <string_view>

#include "ast/firstorder.hpp"
#include "grammar/parsing.hpp"

namespace interpretar::firstorder {

// The next top-level form; null at the end of the input.
const Program* read(Parsing& parsing);

// Bison's XML report on the grammar.
std::string_view grammarReport();

}  // namespace interpretar::firstorder
