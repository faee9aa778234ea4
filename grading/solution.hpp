#pragma once

#include <memory>
#include <string>

#include "support/source.hpp"

namespace interpretar::grading {

// A student's interpreter that one of our languages has loaded.
class Solution {
 public:
  virtual ~Solution() = default;
  // Its function's result for this string. It throws the function's error.
  virtual std::string call(std::string_view argument) = 0;
};

using LoadSolution = std::unique_ptr<Solution> (*)(Source&, std::string_view function);

}  // namespace interpretar::grading
