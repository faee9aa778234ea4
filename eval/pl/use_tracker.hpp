#pragma once

#include <cstdint>
#include <span>
#include <unordered_map>
#include <vector>

#include "eval/runtime/fast/scopes.hpp"

namespace interpretar::pl {

// Finds the free variables of each expression while it is resolved, for the trace to show.
class UseTracker {
 public:
  // Taken before an expression is resolved.
  struct Mark {
    std::uint32_t uses;
    std::uint32_t bindingsMade;
  };
  Mark mark(const rt::Scopes& scopes) const {
    return {static_cast<std::uint32_t>(uses_.size()), scopes.bindingsMade()};
  }

  void note(rt::Binding& binding) { uses_.push_back(&binding); }
  void noteDynamic(Symbol name);

  // Returns the innermost few free variables of that expression. They also count for the expression
  // around it.
  std::span<rt::Binding* const> freeSince(Mark mark);

 private:
  std::vector<rt::Binding*> uses_;
  std::unordered_map<Symbol, rt::Binding> dynamic_;
};

}  // namespace interpretar::pl
