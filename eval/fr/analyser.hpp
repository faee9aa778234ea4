#pragma once

#include "eval/fr/code.hpp"

namespace interpretar::fr {

// The meaning of any value as a term. `around` is the place for one that has none of its own.
const code::Node* analyse(Value term, Span around);

}  // namespace interpretar::fr
