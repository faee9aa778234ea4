#pragma once

#include <algorithm>
#include <cstdint>
#include <iosfwd>

namespace interpretar {

// A range of source bytes. All sources share one space of offsets, so a span also names its file.
struct Span {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;

  bool operator==(const Span&) const = default;
};

inline Span covering(Span a, Span b) {
  return {std::min(a.begin, b.begin), std::max(a.end, b.end)};
}

std::ostream& operator<<(std::ostream& out, Span span);

}  // namespace interpretar
