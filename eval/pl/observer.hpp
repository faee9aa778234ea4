#pragma once

#include "eval/runtime/closure.hpp"
#include "support/trace.hpp"

namespace interpretar::pl {

// What the resolver knows of a traced expression.
struct Observation {
  struct Use {
    Symbol name;
    const rt::Code* read;  // null under dynamic scope
  };

  // `values` are those of the uses.
  void enter(rt::Values values) const;
  void leave(rt::Value result) const;

  Trace* trace;
  Span span;
  std::span<const Use> uses;  // the expression's free variables, innermost first
  bool isEvident;             // its step shows its value already
};

}  // namespace interpretar::pl
