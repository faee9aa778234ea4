#pragma once

#include <string_view>

#include "ast/fr.hpp"
#include "grammar/fr/builder.hpp"
#include "grammar/fr/prescan.hpp"
#include "grammar/parsing.hpp"

namespace interpretar::fr {

// The next top-level form, with its macros expanded. The form is null at the end of the input.
Program read(Parsing& parsing, EditionFinder& finder, MacroFunctions& macros);

// The grammar's text and Bison's XML report on it.
std::string_view grammarFile();
std::string_view grammarReport();

}  // namespace interpretar::fr
