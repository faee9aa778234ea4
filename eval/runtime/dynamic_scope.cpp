#include "eval/runtime/dynamic_scope.hpp"

#include <algorithm>

namespace interpretar::rt {

DynamicScope dynamicScope;  // NOLINT(*-global-variables): see globals.hpp

std::vector<Symbol> DynamicScope::visibleNames() const {
  std::vector<Symbol> names;
  for (std::uint32_t id = 0; id < nameLimit_; ++id) {
    if (find(Symbol::fromId(id)) != nullptr) names.push_back(Symbol::fromId(id));
  }
  std::sort(names.begin(), names.end(),
            [&](Symbol a, Symbol b) { return find(a)->age > find(b)->age; });
  return names;
}

void DynamicScope::shrink() {
  constexpr std::size_t kWorthShrinking = 4096;
  if (hiddenLimit_ < 2 * hiddenCount_ + kWorthShrinking) return;
  hidden_ = RootVector<Hidden>(hidden_.begin(), hidden_.begin() + hiddenCount_);
  hiddenLimit_ = hiddenCount_;
}

void DynamicScope::grow(Symbol name) {
  constexpr std::size_t kFirstSize = 64;
  if (name.id() >= newest_.size()) newest_.resize(name.id() + 1);
  if (hiddenCount_ == hidden_.size()) hidden_.resize(checkedSize(hidden_.size() * 2 + kFirstSize));
  nameLimit_ = newest_.size();
  hiddenLimit_ = hidden_.size();
}

}  // namespace interpretar::rt
