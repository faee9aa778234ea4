#pragma once

#include "support/span.hpp"

namespace interpretar::rt {

// The places that an operator's errors may point at.
struct Site {
  Span whole;
  Span left;
  Span right;
};

}  // namespace interpretar::rt
