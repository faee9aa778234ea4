#pragma once

// Bison checks most settings only in m4, which we never start. These are the same checks.

#include "lr/readers/grammar_file.hpp"
#include "support/diagnostic.hpp"

namespace interpretar::lr {

// Version 3.8 is 308. It checks nothing for a skeleton that is not one of Bison's for C or C++.
std::vector<Diagnostic> findBadSettings(const GrammarFile& file, int version);

}  // namespace interpretar::lr
