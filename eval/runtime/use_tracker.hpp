#pragma once

#include <cstdint>
#include <span>
#include <unordered_map>
#include <vector>

#include "eval/runtime/fast/scopes.hpp"

namespace interpretar::rt {

// Finds the free variables of each expression while it is resolved, for the trace to show.
class UseTracker {
 public:
  // Taken before an expression is resolved.
  struct Mark {
    std::uint32_t uses;
    std::uint32_t bindingsMade;
  };
  Mark mark(const Scopes& scopes) const {
    return {static_cast<std::uint32_t>(uses_.size()), scopes.bindingsMade()};
  }

  void note(Binding& binding) { uses_.push_back(&binding); }
  void noteDynamic(Symbol name);

  // The innermost few of that expression. They also count for the expression around it.
  std::span<Binding* const> freeSince(Mark mark);

 private:
  std::vector<Binding*> uses_;
  std::unordered_map<Symbol, Binding> dynamic_;
};

}  // namespace interpretar::rt
