#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "support/visit.hpp"

namespace interpretar {

// `f a b` means `(f a) b`. Returns f, and the applications from the innermost outward, with their
// spans.
template <class Apply>
auto spineOf(const Apply& outermost, Span span) {
  std::vector<std::pair<const Apply*, Span>> applications{{&outermost, span}};
  auto* callee = outermost.function;
  while (const auto* inner = formOf<Apply>(callee)) {
    applications.emplace_back(inner, callee->span);
    callee = inner->function;
  }
  std::reverse(applications.begin(), applications.end());
  return std::pair(callee, std::move(applications));
}

}  // namespace interpretar
