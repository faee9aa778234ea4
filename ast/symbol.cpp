#include "ast/symbol.hpp"

#include <unordered_map>
#include <vector>

#include "ast/arena.hpp"

namespace interpretar {
namespace {

struct SymbolTable {
  Arena storage;
  std::vector<std::string_view> texts{""};
  std::unordered_map<std::string_view, std::uint32_t> ids{{"", 0}};
};

SymbolTable& table() {
  static SymbolTable symbols;
  return symbols;
}

}  // namespace

Symbol::Symbol(std::string_view text) {
  SymbolTable& symbols = table();
  if (const auto known = symbols.ids.find(text); known != symbols.ids.end()) {
    id_ = known->second;
    return;
  }
  id_ = symbols.texts.size();
  symbols.ids.emplace(symbols.texts.emplace_back(symbols.storage.keep(text)), id_);
}

std::optional<std::pair<Name, Name>> findRepeat(std::span<const Name> names) {
  std::unordered_map<Symbol, Name> seen;
  for (const Name& name : names) {
    const auto [first, isNew] = seen.emplace(name.symbol, name);
    if (!isNew) return std::pair(first->second, name);
  }
  return std::nullopt;
}

std::string_view Symbol::text() const { return table().texts[id_]; }

}  // namespace interpretar
