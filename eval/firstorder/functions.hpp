#pragma once

#include <unordered_map>

#include "ast/firstorder.hpp"

namespace interpretar::firstorder {

// The program's global functions, by name.
class Functions {
 public:
  explicit Functions(std::span<const Definition> definitions);

  // Null if there is none of that name, or it takes another number of arguments.
  const Definition* calledBy(const Call& call) const;
  std::span<const Definition> all() const { return definitions_; }

 private:
  std::span<const Definition> definitions_;
  std::unordered_map<Symbol, const Definition*> byName_;
};

}  // namespace interpretar::firstorder
