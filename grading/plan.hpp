#pragma once

#include <cstddef>
#include <cstdint>

namespace interpretar::grading {

// What an interpreter must agree with: the course's specification alone, or also our choices where
// that leaves something open.
enum class Standard { Specification, Strict };

struct ExamPlan {
  std::size_t count = 300;
  std::uint64_t seed = 1;
};

}  // namespace interpretar::grading
