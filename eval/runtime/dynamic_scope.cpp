#include "eval/runtime/dynamic_scope.hpp"

#include <algorithm>

namespace interpretar::rt {

std::vector<Symbol> DynamicScope::visibleNames(std::size_t most) const {
  std::vector<Symbol> names;
  for (std::size_t i = hiddenCount_ - std::min<std::size_t>(most, hiddenCount_); i < hiddenCount_;
       ++i) {
    if (find(hidden_[i].name) != nullptr) names.push_back(hidden_[i].name);
  }
  std::sort(names.begin(), names.end(),
            [&](Symbol a, Symbol b) { return find(a)->age > find(b)->age; });
  names.erase(std::unique(names.begin(), names.end()), names.end());
  return names;
}

void DynamicScope::grow(Symbol name) {
  constexpr std::size_t kFirstSize = 64;
  if (name.id() >= newest_.size()) newest_.resize(name.id() + 1);
  if (hiddenCount_ == hidden_.size()) hidden_.resize(checkedSize(hidden_.size() * 2 + kFirstSize));
  nameLimit_ = newest_.size();
  hiddenLimit_ = hidden_.size();
}

}  // namespace interpretar::rt
