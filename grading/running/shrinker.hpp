#pragma once

#include <set>
#include <string>

#include "grading/running/candidate.hpp"

namespace interpretar::grading {

// The marks of the faults that are already known. Shrinking must not turn a new fault into one of
// those.
struct Suspects {
  Features features;
  std::set<std::string> errorKinds;
  Features working;  // in some program that agreed. Any other word may hide a fault too
};

class Shrinker {
 public:
  Shrinker(const Course& course, Candidate& candidate)
      : course_(course), candidate_(candidate), patience_(candidate.patience()) {}

  // Returns a program on which the candidate still disagrees, but agrees on all that are one step
  // smaller. To keep the same fault, a value never becomes an error, and an error never becomes
  // another kind. It stops early once hangs have used up our patience.
  Program shrink(const Program& program, Suspects suspects);

  // Asks a program again, if there is patience left for that.
  bool varies(const Program& program);

 private:
  Program shrinkWithin(double seconds, Program program, const Suspects& suspects);
  const Program* firstDisagreement(const std::vector<Program>& programs, double seconds,
                                   const Suspects& suspects);

  const Course& course_;
  Candidate& candidate_;
  double patience_;
};

}  // namespace interpretar::grading
