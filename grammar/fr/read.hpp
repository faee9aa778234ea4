#pragma once

#include <string_view>

#include "ast/fr.hpp"
#include "grammar/fr/survey.hpp"
#include "grammar/parsing.hpp"

namespace interpretar::fr {

// The next top-level form, with its macros expanded. The form is null at the end of the input.
Program read(Parsing& parsing, EditionFinder& finder);

// Bison's XML report on the grammar.
std::string_view grammarReport();

}  // namespace interpretar::fr
