#pragma once

#include <span>
#include <string>
#include <string_view>

#include "eval/runtime/closure.hpp"
#include "support/trace.hpp"

namespace interpretar::rt {

// How a course writes an evaluation.
struct Notation {
  std::string (*step)(std::string_view expression, const ShownBindings& bindings);
  std::string (*value)(Value value);  // cut short, and forcing nothing
  std::string_view unassigned = "…";

  // Looks through cells and forced thunks.
  std::string variable(Value value) const;
};

// "eval(E, [x = 1, y = 2])".
std::string evalInEnvironment(std::string_view expression, const ShownBindings& bindings);

// What the resolver knows of a traced expression.
struct Observation {
  struct Use {
    Symbol name;
    const Code* read;  // null under dynamic scope
  };

  // `values` are those of the uses.
  void enter(Values values) const;
  void leave(Value result) const;

  Trace* trace;
  const Notation* notation;
  Span span;
  std::span<const Use> uses;  // the expression's free variables, innermost first
  bool isEvident;             // its step shows its value already
};

}  // namespace interpretar::rt
