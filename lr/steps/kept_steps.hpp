#pragma once

#include <boost/container/deque.hpp>
#include <cstddef>
#include <vector>

#include "lr/steps/parse_step.hpp"

namespace interpretar::lr {

// The steps of a parse that a view shows: the first ones and, later, those around each fault.
class KeptSteps {
 public:
  void add(ParseStep step);
  // Whether some are missing.
  bool wasCut() const { return count_ > steps.size(); }

  std::vector<ParseStep> steps;

 private:
  std::size_t count_ = 0;
  boost::container::deque<ParseStep> recent_;  // unlike std::deque, it is free while empty
  std::size_t keepUntil_ = 0;
  std::size_t lateFaults_ = 0;
};

}  // namespace interpretar::lr
