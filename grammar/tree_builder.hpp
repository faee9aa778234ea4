#pragma once

#include "support/arena.hpp"
#include "support/span.hpp"

namespace interpretar {

// The base of the builders that grammar actions call.
template <class Expr, class Program>
class TreeBuilder {
 public:
  explicit TreeBuilder(Arena& arena) : arena_(arena) {}

  template <class Form, class... Parts>
  const Expr* make(Span span, Parts... parts) {
    return arena_.node<Expr, Form>(span, parts...);
  }

  const Program* result = nullptr;

 protected:
  Arena& arena_;
};

}  // namespace interpretar
