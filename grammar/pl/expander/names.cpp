#include "grammar/pl/expander/names.hpp"

#include <algorithm>

namespace interpretar::pl {

void TopLevelNames::define(Symbol name, const Meaning& meaning) {
  definitions_[name].push_back({meaning, count_++});
}

Symbol TopLevelNames::rename(Symbol name, Horizon horizon) {
  const Symbol renamed = name.renamed();
  origins_.emplace(renamed, Origin{name, horizon});
  return renamed;
}

const Meaning* TopLevelNames::find(Symbol name, Horizon horizon) const {
  while (true) {
    if (const auto found = definitions_.find(name); found != definitions_.end()) {
      // Macros are seen from anywhere, so that they can use themselves and one another.
      const std::vector<Definition>& history = found->second;
      const auto seen = std::find_if(history.rbegin(), history.rend(), [&](const Definition& it) {
        return it.number < horizon || it.meaning.macro != nullptr;
      });
      if (seen != history.rend()) return &seen->meaning;
    }
    const auto origin = origins_.find(name);
    if (origin == origins_.end()) return nullptr;
    name = origin->second.name;
    horizon = origin->second.horizon;
  }
}

std::vector<Symbol> TopLevelNames::variantNames() const {
  std::vector<Symbol> variants;
  for (const auto& [name, history] : definitions_) {
    if (history.back().meaning.variant != nullptr) variants.push_back(name);
  }
  return variants;
}

}  // namespace interpretar::pl
