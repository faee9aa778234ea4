#pragma once

#include <string_view>

#include "typecheck/pl/type_reader.hpp"

namespace interpretar::pl::types {

class BuiltInTypes {
 public:
  // `table` is builtInTable(), read as data.
  BuiltInTypes(Types& types, sexpr::Data table);

  // Null if there is none of that name.
  const Type* find(Symbol name);

 private:
  struct Entry {
    std::vector<sexpr::Data> overloads;
    const Type* type = nullptr;  // made at its first use
  };

  Types& types_;
  TypeReader typeReader_;
  std::unordered_map<Symbol, Entry> entries_;
};

// Rows of (name … : type). The rows of one name are its overloads, and are tried in their order.
std::string_view builtInTable();

}  // namespace interpretar::pl::types
