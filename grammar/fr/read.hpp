#pragma once

#include <string_view>

#include "ast/fr.hpp"
#include "grammar/parsing.hpp"

namespace interpretar::fr {

// The next top-level form, with its macros expanded; null at the end of the input.
const Expr* read(Parsing& parsing);

// Bison's XML report on the grammar.
std::string_view grammarReport();

}  // namespace interpretar::fr
