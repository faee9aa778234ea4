#pragma once

#include <array>
#include <vector>

#include "eval/runtime/fast/frames.hpp"

namespace interpretar::rt {

// Finds what is dead at each call of one function. It is told of the code in the order in which
// that runs; no function has a loop, so one pass backward then gives the answer.
class Liveness {
 public:
  using Point = std::uint32_t;

  void read(Place place);
  void readAll() { stretches_.back().reads |= ~stretches_.back().writes; }
  // Whatever the slot held until now is dead.
  void write(std::uint32_t slot);
  void call(CallSite& site);

  // For a choice: fork(), one way, resumeAt() the fork, the other way, and join() the first's end.
  Point fork();
  Point resumeAt(Point fork);  // gives the end of the way just told
  void join(Point end);

  // Some code is used in two places, which this cannot follow.
  void keepEverything() { keepsEverything_ = true; }

  void markSites(const Function& function) const;

 private:
  static constexpr Point kNone = UINT32_MAX;

  // Code with no call and no choice inside.
  struct Stretch {
    std::array<Point, 2> after{kNone, kNone};
    CallSite* site = nullptr;  // of the call that it follows
    std::uint64_t reads = 0;   // of what was there when it began
    std::uint64_t writes = 0;
  };

  Point current() const { return stretches_.size() - 1; }

  std::vector<Stretch> stretches_{Stretch()};
  bool keepsEverything_ = false;
};

}  // namespace interpretar::rt
