#pragma once

#include "typecheck/pl/calls.hpp"

namespace interpretar::pl::types {

// Finds types for the variables of an All from the arguments, and calls it with those.
std::optional<Result> callPolymorphic(Logic& logic, const Type* function, Arguments arguments,
                                      const Type* expected);

}  // namespace interpretar::pl::types
