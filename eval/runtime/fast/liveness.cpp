#include "eval/runtime/fast/liveness.hpp"

#include <algorithm>

namespace interpretar::rt {
namespace {

std::uint64_t firstBits(std::size_t count, std::size_t most) {
  return (std::uint64_t{1} << std::min(count, most)) - 1;
}

std::uint64_t bitOf(Place place) {
  if (place.index >= (place.isCaptured ? CallSite::kCaptureBits : CallSite::kSlotBits)) return 0;
  return std::uint64_t{1} << (place.index + (place.isCaptured ? CallSite::kSlotBits : 0));
}

}  // namespace

void Liveness::read(Place place) {
  const std::uint64_t closure = place.isCaptured ? bitOf({false, 0}) : 0;
  stretches_.back().reads |= (bitOf(place) | closure) & ~stretches_.back().writes;
}

void Liveness::write(std::uint32_t slot) { stretches_.back().writes |= bitOf({false, slot}); }

void Liveness::call(CallSite& site) { stretches_.push_back({{current(), kNone}, &site}); }

Liveness::Point Liveness::fork() { return resumeAt(current()); }

Liveness::Point Liveness::resumeAt(Point fork) {
  const Point end = current();
  stretches_.push_back({{fork, kNone}});
  return end;
}

void Liveness::join(Point end) { stretches_.push_back({{current(), end}}); }

void Liveness::markSites(const Function& function) const {
  if (keepsEverything_) return;
  const std::uint64_t captures =
      function.runsOnce ? firstBits(function.captures.size(), CallSite::kCaptureBits) : 0;
  std::vector<std::uint64_t> liveAtEnd(stretches_.size());
  for (Point i = stretches_.size(); i-- > 0;) {
    const auto& [after, site, reads, writes] = stretches_[i];
    const std::uint64_t live = reads | (liveAtEnd[i] & ~writes);
    for (const Point earlier : after) {
      if (earlier != kNone) liveAtEnd[earlier] |= live;
    }
    if (site == nullptr) continue;
    const std::uint64_t slots = firstBits(site->offset - kHeaderSlots, CallSite::kSlotBits);
    site->dead = (slots | captures << CallSite::kSlotBits) & ~live;
  }
}

}  // namespace interpretar::rt
