#pragma once

#include "eval/runtime/context.hpp"

namespace interpretar::rt {

// A resolved program: a closure of no arguments, and the first error that it holds, reached or not.
struct Resolved {
  Value main;
  const Fault* firstFault = nullptr;

  void check() const {
    if (firstFault != nullptr) fail((*firstFault)());
  }
};

}  // namespace interpretar::rt
