#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <unordered_map>
#include <vector>

#include "typecheck/type.hpp"

namespace interpretar::types {

enum class Style {
  Bracketed,  // ('a0->(int->'a0))
  Ml,         // 'a -> int -> 'a list
};

enum class Naming {
  ByAppearance,  // counted across all that one printer shows
  AsMade,        // by Variable::number
};

class Printer {
 public:
  Printer(Store& store, Style style, Naming naming)
      : store_(store), style_(style), naming_(naming) {}

  // Shows the whole type. Shared parts are written out each time, so this may reach kMaxNodes.
  std::string show(Type* type);
  std::string showBriefly(Type* type, std::size_t width);
  // Shows a shortened type, after its quantified variables: ∀'a0. ('a0->'a0)
  std::string showScheme(Type* type, std::size_t width);

 private:
  std::string write(Type* type, std::size_t limit);
  void write(Type* type, bool isOperand);
  void write(const Constructed& type, bool isOperand);
  std::string name(Type* variable);

  Store& store_;
  Style style_;
  Naming naming_;
  std::unordered_map<Type*, std::size_t> numbers_;
  std::vector<Type*> seen_;
  std::string text_;
  std::size_t limit_ = 0;
  std::size_t nodes_ = 0;
};

}  // namespace interpretar::types
