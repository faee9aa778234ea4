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
};

// Returns a program on which the candidate still disagrees, but agrees on all that are one step
// smaller. To keep the same fault, a value never becomes an error, and an error never becomes
// another kind.
Program shrink(Program program, const Course& course, Candidate& candidate, Suspects suspects);

}  // namespace interpretar::grading
