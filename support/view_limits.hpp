#pragma once

// How much the views show: traces, trees, tokens and parses.

#include <algorithm>
#include <cstddef>
#include <string>

namespace interpretar {

// More than anyone reads, and few enough to keep every view quick.
constexpr std::size_t kMaxViewSteps = 10'000;

// Values, types and labels are cut after this many characters.
constexpr std::size_t kTraceWidth = 60;
// Code gets more room, so that most of it can be pasted back as a program.
constexpr std::size_t kCodeWidth = 200;

inline std::string cutNotice(std::size_t count, const char* things) {
  return "… cut after " + std::to_string(count) + ' ' + things;
}

inline std::string indentation(std::size_t depth) {
  constexpr std::size_t kDeepest = 24;  // deeper lines would start beyond the edge of the screen
  std::string spaces(2 * std::min(depth, kDeepest), ' ');
  return spaces;
}

}  // namespace interpretar
