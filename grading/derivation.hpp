#pragma once

// Random programs, from a grammar whose nonterminals are the capital letters.

#include <cstddef>
#include <functional>
#include <map>
#include <string>
#include <vector>

namespace interpretar::grading {

// Returns a random number below its argument.
using Choose = std::function<std::size_t(std::size_t)>;

// A letter's first production must end soon. It is the one that is taken at the maximum depth,
// unless all of them end at once.
using Productions = std::map<char, std::vector<std::string>>;

std::string derive(const std::string& form, const Productions& productions, int depth,
                   const Choose& choose);

struct Generator {
  std::vector<std::string> starts;
  Productions productions;
  int depth = 0;  // at most

  void add(const Productions& more);
  // The program may be unfair, and may never end.
  std::string anyProgram(const Choose& choose) const;
};

}  // namespace interpretar::grading
