#pragma once

#include <string>
#include <vector>

namespace interpretar::test {

using Flags = std::vector<std::string>;

constexpr const char* kByRules = "--engine=rules";

inline Flags withFlag(Flags flags, const std::string& flag) {
  flags.push_back(flag);
  return flags;
}

struct Outcome {
  int status = 0;  // 128 and more for a signal
  std::string out;
  std::string err = {};
  long peakKilobytes = 0;
};

}  // namespace interpretar::test
