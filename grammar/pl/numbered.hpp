#pragma once

// Each `#lang pl NN` lacks some names, which the course has not reached by that homework.

#include "grammar/pl/expander/uses.hpp"
#include "grammar/pl/read.hpp"

namespace interpretar::pl {

// A warning at the first use of each. The numbers move between years, so none is an error.
std::vector<Diagnostic> findMissingNames(const File& file, const UseLog& log);

}  // namespace interpretar::pl
