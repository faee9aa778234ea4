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
      // Macros are visible everywhere, so that they can use themselves and one another.
      const std::vector<Definition>& history = found->second;
      const auto seen = std::find_if(history.rbegin(), history.rend(), [&](const Definition& it) {
        return it.number < horizon || it.meaning.macro != nullptr;
      });
      if (seen != history.rend()) return seen->meaning.isWithdrawn ? nullptr : &seen->meaning;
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

void TopLevelNames::seal(Arena& arena) {
  for (auto& [name, history] : definitions_) {
    for (Definition& definition : history) {
      const Macro*& macro = definition.meaning.macro;
      if (macro != nullptr)
        macro = arena.make<Macro>(macro->rules, std::min(macro->horizon, count_));
    }
  }
  for (auto& [renamed, origin] : origins_) origin.horizon = std::min(origin.horizon, count_);
}

void TopLevelNames::learnRenamings(const TopLevelNames& other) {
  origins_.insert(other.origins_.begin(), other.origins_.end());
}

}  // namespace interpretar::pl
