#pragma once

#include "eval/fr/procs.hpp"

namespace interpretar::fr {

// Each gives a closure whose parameters are the names, innermost first. What has no place of its
// own in the source is placed at `span`.
Value resolve(Value term, const std::vector<Symbol>& names, Span span, const Setting& setting);
Value resolveProc(Value proc, const std::vector<Symbol>& names, Span span, const Setting& setting);

}  // namespace interpretar::fr
