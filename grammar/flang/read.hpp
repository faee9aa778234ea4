#pragma once

#include <string_view>

#include "ast/flang.hpp"
#include "grammar/parsing.hpp"

namespace interpretar::flang {

// The next top-level form; null at the end of the input.
const Expr* read(Parsing& parsing, Level level);

// The grammar's text and Bison's XML report on it.
std::string_view grammarFile();
std::string_view grammarReport();

}  // namespace interpretar::flang
