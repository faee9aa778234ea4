#pragma once

#include <functional>

#include "typecheck/type.hpp"

namespace interpretar::types {

enum class Unification { Done, Clash, Circular, NotComparable };

// Makes the two types equal by binding variables, and calls `onBind` just before each binding. If
// that is impossible, both types are left as they were.
Unification unify(Store& store, Type* left, Type* right,
                  const std::function<void(Type* variable, Type* value)>& onBind = {});

}  // namespace interpretar::types
