#pragma once

#include <deque>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "eval/runtime/dynamic_scope.hpp"
#include "eval/runtime/heap.hpp"
#include "eval/runtime/output.hpp"
#include "support/arena.hpp"
#include "support/diagnostic.hpp"
#include "trace/trace.hpp"

namespace interpretar::rt {

// An error that the resolver foresees. Its message is built only if it happens.
using Fault = std::function<Diagnostic()>;

// Owns a program's trees, and keeps alive the values inside them.
struct Workspace {
  Value keep(Value value) {
    if (value.isObject() || value.isPair()) constants.push_back(value);
    return value;
  }

  Arena arena;
  RootVector<> constants;
  std::deque<Fault> faults;
  std::size_t largestFrame = 0;  // in slots
};

struct Context {
  Workspace& space;
  Output& output;
  Trace* trace = nullptr;
  Input* input = nullptr;  // null stands for an empty one
};

// What the REPL keeps from one entry to the next.
struct Definition {
  Symbol name;
  Value value;
};
using Definitions = RootVector<Definition>;

// Undoes what an error left half done.
void recoverFromError(DynamicScope::Mark before);

// Runs a top-level part of a program and returns its error, after which the runtime can continue. A
// limit is thrown on.
std::optional<Diagnostic> attempt(Trace* trace, const std::function<void()>& part);

}  // namespace interpretar::rt
