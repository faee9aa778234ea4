#pragma once

#include <rapidcheck.h>

#include <string>
#include <vector>

#include "grading/derivation.hpp"

namespace interpretar::test {

// Inside a property: a number below `count`, with no bias toward small ones.
inline int choose(std::size_t count) {
  return *rc::gen::resize(100, rc::gen::inRange(0, static_cast<int>(count)));
}

inline std::string chooseFrom(const std::vector<std::string>& options) {
  return options[choose(options.size())];
}

inline std::string derive(const std::string& form, const grading::Productions& rules, int depth) {
  return grading::derive(form, rules, depth, choose);
}

}  // namespace interpretar::test
