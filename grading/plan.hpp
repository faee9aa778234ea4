#pragma once

#include <cstddef>
#include <cstdint>

namespace interpretar::grading {

// What an interpreter is held to: the course's statement alone, or our rulings too.
enum class Standard { Statement, Strict };

struct ExamPlan {
  std::size_t count = 300;
  std::uint64_t seed = 1;
};

}  // namespace interpretar::grading
