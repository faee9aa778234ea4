#include "grading/derivation.hpp"

#include <algorithm>

namespace interpretar::grading {
namespace {

// A program must be this many bytes longer than its start. A shorter one would do little more than
// make its definitions.
constexpr std::size_t kLeastGrowth = 24;

bool areAllFinal(const std::vector<std::string>& options, const Productions& productions) {
  return std::ranges::all_of(options, [&](const std::string& option) {
    return std::ranges::none_of(option, [&](char letter) { return productions.contains(letter); });
  });
}

}  // namespace

std::string derive(const std::string& form, const Productions& productions, int depth,
                   const Choose& choose) {
  std::string text;
  for (const char letter : form) {
    if (const auto found = productions.find(letter); found != productions.end()) {
      const std::vector<std::string>& options = found->second;
      const bool isFree = depth > 0 || areAllFinal(options, productions);
      text += derive(options[isFree ? choose(options.size()) : 0], productions, depth - 1, choose);
    } else {
      text += letter;
    }
  }
  return text;
}

void Generator::add(const Productions& more) {
  for (const auto& [letter, options] : more)
    productions[letter].insert(productions[letter].end(), options.begin(), options.end());
}

std::string Generator::anyProgram(const Choose& choose) const {
  constexpr std::size_t kDepths = 3;
  constexpr std::size_t kMostTries = 10;
  const std::string& start = starts[choose(starts.size())];
  std::string text;
  for (std::size_t i = 0; i < kMostTries && text.size() < start.size() + kLeastGrowth; ++i)
    text = derive(start, productions, depth - static_cast<int>(choose(kDepths)), choose);
  return text;
}

}  // namespace interpretar::grading
