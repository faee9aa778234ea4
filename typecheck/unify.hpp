#pragma once

#include <functional>

#include "typecheck/type.hpp"

namespace interpretar::types {

enum class Unification { Done, Clash, Circular, NotComparable };

// Makes the two types equal by binding variables, and tells `onBind` of each just before.
// If that cannot be done, both are left to read as they did.
Unification unify(Store& store, Type* left, Type* right,
                  const std::function<void(Type* variable, Type* value)>& onBind = {});

}  // namespace interpretar::types
