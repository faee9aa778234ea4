#include "support/symbol.hpp"

#include <unordered_map>

#include "support/session_tables.hpp"

namespace interpretar {

Symbol::Symbol(std::string_view text) : id_(currentTables->symbols.intern(text)) {}

std::string_view Symbol::text() const { return currentTables->symbols.textOf(id_); }

Symbol Symbol::renamed() const { return fromId(currentTables->symbols.duplicate(id_)); }

std::optional<std::pair<Name, Name>> findRepeat(std::span<const Name> names) {
  std::unordered_map<Symbol, Name> seen;
  for (const Name& name : names) {
    const auto [first, isNew] = seen.emplace(name.symbol, name);
    if (!isNew) return std::pair(first->second, name);
  }
  return std::nullopt;
}

}  // namespace interpretar
