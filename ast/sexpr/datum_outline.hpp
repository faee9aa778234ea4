#pragma once

#include <string>

#include "ast/sexpr/datum.hpp"

namespace interpretar::sexpr {

// A literal as one leaf of an outline: its text, cut short.
std::string labelOf(const Datum* datum, bool isQuoted = true);

}  // namespace interpretar::sexpr
