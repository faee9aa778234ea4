#pragma once

#include <string>
#include <vector>

namespace interpretar::test {

using Flags = std::vector<std::string>;

struct Outcome {
  int status = 0;  // 128 and more for a signal
  std::string out;
  std::string err = {};
};

}  // namespace interpretar::test
