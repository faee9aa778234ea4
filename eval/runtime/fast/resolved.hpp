#pragma once

#include "eval/runtime/context.hpp"
#include "eval/runtime/fast/closure.hpp"

namespace interpretar::rt {

// The function that a run starts with.
struct Main : Function {
  const Workspace* space = nullptr;
};

// A resolved program: a closure of no arguments, and the first error in it, whether or not that
// would be reached.
struct Resolved {
  Value main;
  const Fault* firstFault = nullptr;

  void check() const {
    if (firstFault != nullptr) fail((*firstFault)());
  }
};

}  // namespace interpretar::rt
