#include "eval/runtime/use_tracker.hpp"

#include <algorithm>

namespace interpretar::rt {

void UseTracker::noteDynamic(Symbol name) {
  note(dynamic_.try_emplace(name, Binding{name, Holder::DynamicScope}).first->second);
}

std::span<Binding* const> UseTracker::freeSince(Mark mark) {
  constexpr std::ptrdiff_t kMostShown = 12;
  const auto first = uses_.begin() + mark.uses;
  auto last = std::remove_if(first, uses_.end(), [&](const Binding* used) {
    return used->holder != Holder::DynamicScope && used->age >= mark.bindingsMade;
  });
  std::sort(first, last, [](const Binding* a, const Binding* b) {
    return std::pair(b->age, a->name.id()) < std::pair(a->age, b->name.id());
  });
  last = std::unique(first, last);
  uses_.erase(first + std::min(last - first, kMostShown), uses_.end());
  return std::span(uses_).subspan(mark.uses);
}

}  // namespace interpretar::rt
