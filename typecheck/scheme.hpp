#pragma once

// Let-polymorphism. A type scheme is a type with some variables at level kGeneric.

#include "typecheck/type.hpp"

namespace interpretar::types {

// Quantifies the variables above the store's level: those that nothing outside the `let` can see.
void generalise(Store& store, Type* type);

// A copy with new variables for the quantified ones. Parts that have none are shared.
Type* instantiate(Store& store, Type* scheme);

}  // namespace interpretar::types
