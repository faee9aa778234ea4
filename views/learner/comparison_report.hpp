#pragma once

// What a comparison of two grammars has found, in words.

#include "lr/comparison/comparison.hpp"

namespace interpretar::views {

struct ComparisonReport {
  // The names are those of the two files.
  ComparisonReport(const lr::Comparison& comparison, const std::array<std::string, 2>& names);

  std::vector<std::string> warnings;
  // These are empty if the two agree.
  std::string topic;
  std::string rule;
  std::string expected;
  std::string got;
  std::string evidence;

  std::string summary;
};

}  // namespace interpretar::views
