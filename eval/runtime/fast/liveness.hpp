#pragma once

#include <array>
#include <vector>

#include "eval/runtime/fast/frames.hpp"

namespace interpretar::rt {

// Finds the variables that are dead at each call in one function. It must be given the code in the
// order in which that runs. No function has a loop, so one backward pass gives the answer.
class Liveness {
 public:
  using Point = std::uint32_t;

  void read(Place place);
  void readAll() { stretches_.back().reads |= ~stretches_.back().writes; }
  // Whatever the slot held until now is dead.
  void write(std::uint32_t slot);
  void call(CallSite& site);

  // For a conditional: call fork(), give one branch, resumeAt() the fork, give the other branch,
  // and join() the end of the first.
  Point fork();
  Point resumeAt(Point fork);  // returns the end of the branch just given
  void join(Point end);

  // For code that is used in two places, which this analysis cannot handle.
  void keepEverything() { keepsEverything_ = true; }

  void markSites(const Function& function) const;

 private:
  static constexpr Point kNone = UINT32_MAX;

  // A basic block: code with no call and no conditional inside.
  struct Stretch {
    std::array<Point, 2> after{kNone, kNone};
    CallSite* site = nullptr;  // of the call that it follows
    std::uint64_t reads = 0;   // the slots that it reads before writing them
    std::uint64_t writes = 0;
  };

  Point current() const { return stretches_.size() - 1; }

  std::vector<Stretch> stretches_{Stretch()};
  bool keepsEverything_ = false;
};

}  // namespace interpretar::rt
