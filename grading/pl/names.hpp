#pragma once

// The names in pl's text, before it is expanded.

#include <set>
#include <string>

#include "ast/pl.hpp"

namespace interpretar::grading::pl {

using Names = std::set<std::string, std::less<>>;

// Quoted data has none.
void addNamesIn(const sexpr::Datum* datum, Names& names);
// Those that a top-level form defines.
void addNamesDefinedBy(const sexpr::Datum* form, Names& names);

}  // namespace interpretar::grading::pl
