#include "eval/pl/use_tracker.hpp"

#include <algorithm>

namespace interpretar::pl {

void UseTracker::noteDynamic(Symbol name) {
  note(dynamic_.try_emplace(name, rt::Binding{name, rt::Holder::DynamicScope}).first->second);
}

std::span<rt::Binding* const> UseTracker::freeSince(Mark mark) {
  constexpr std::ptrdiff_t kMostShown = 12;
  const auto first = uses_.begin() + mark.uses;
  auto last = std::remove_if(first, uses_.end(), [&](const rt::Binding* used) {
    return used->holder != rt::Holder::DynamicScope && used->age >= mark.bindingsMade;
  });
  std::sort(first, last, [](const rt::Binding* a, const rt::Binding* b) {
    return std::pair(b->age, a->name.id()) < std::pair(a->age, b->name.id());
  });
  last = std::unique(first, last);
  uses_.erase(first + std::min(last - first, kMostShown), uses_.end());
  return std::span(uses_).subspan(mark.uses);
}

}  // namespace interpretar::pl
