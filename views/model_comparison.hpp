// Where the runs of one program under two models of evaluation first differ.
#pragma once

#include <array>
#include <string>

#include "views/page_records.hpp"

namespace interpretar::views {

struct Parting {
  enum class Kind {
    Never,
    NotRecorded,  // they agree for as far as both were recorded
    Found,
  };

  Kind kind;
  std::array<const RunRecord*, 2> runs;
  std::array<std::size_t, 2> steps = {};
};

// Says why, for a parting that was found.
using ExplainParting = std::string (*)(const Parting&);

// Two steps agree if they evaluate the same piece of the source, or give it the same value.
Parting findParting(const RunRecord& first, const RunRecord& second);

}  // namespace interpretar::views
