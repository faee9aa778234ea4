#pragma once

#include <rapidcheck.h>

#include <map>
#include <string>
#include <vector>

namespace interpretar::test {

// Inside a property: a number below `count`, with no bias toward small ones.
inline int choose(std::size_t count) {
  return *rc::gen::resize(100, rc::gen::inRange(0, static_cast<int>(count)));
}

inline std::string chooseFrom(const std::vector<std::string>& options) {
  return options[choose(options.size())];
}

// Rewrites each capital letter by one of its rules, and at `depth` 0 by its first.
inline std::string derive(const std::string& form,
                          const std::map<char, std::vector<std::string>>& rules, int depth) {
  std::string text;
  for (const char letter : form) {
    const auto rule = rules.find(letter);
    text +=
        rule == rules.end()
            ? std::string{letter}
            : derive(depth > 0 ? chooseFrom(rule->second) : rule->second.front(), rules, depth - 1);
  }
  return text;
}

}  // namespace interpretar::test
