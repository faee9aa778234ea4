#pragma once

#include <gmock/gmock.h>

#include "tests/harness/process.hpp"

namespace interpretar::test {

// The sanitizers make frames many times larger.
constexpr std::size_t kMillion = kIsSanitized ? 30'000 : 1'000'000;

// Each # in the text becomes 0, then 1, and so on.
inline std::string numbered(const std::string& text, std::size_t count) {
  std::string result;
  for (std::size_t i = 0; i < count; ++i) {
    for (const char letter : text) letter == '#' ? result += std::to_string(i) : result += letter;
  }
  return result;
}

inline void expectAnswer(const std::string& language, const std::string& program,
                         const std::string& answer, const Flags& flags = {}) {
  const Outcome outcome = run(language, program, flags);
  EXPECT_EQ(outcome.status, 0) << program.substr(0, 80) << '\n' << outcome.err;
  EXPECT_TRUE(outcome.out == answer + '\n')
      << program.substr(0, 80) << "\ngave " << outcome.out.substr(0, 80);
}

inline void expectFromBothEngines(const std::string& language, const std::string& program,
                                  const std::string& answer, const Flags& flags = {}) {
  expectAnswer(language, program, answer, flags);
  expectAnswer(language, program, answer, withFlag(flags, kByRules));
}

inline void expectLimit(const Outcome& outcome, const std::string& words) {
  EXPECT_EQ(outcome.status, 3) << outcome.err;
  EXPECT_THAT(outcome.out + outcome.err, testing::HasSubstr(words));
}

}  // namespace interpretar::test
