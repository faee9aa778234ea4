#pragma once

// For the tests that build real parsers and scanners.

#include <random>
#include <string>
#include <vector>

#include "tests/harness/process.hpp"

namespace interpretar::test {

class Dice {
 public:
  explicit Dice(unsigned seed) : engine_(seed) {}

  std::size_t below(std::size_t count) { return engine_() % count; }
  template <class T>
  T among(const std::vector<T>& items) {
    return items[below(items.size())];
  }

 private:
  std::mt19937 engine_;
};

// `generate` makes real.c of the file `source`. The program then gets the input.
inline Outcome buildAndRun(const std::string& source, const std::string& generate,
                           const std::string& input) {
  return runShell("cat > source << 'END OF SOURCE'\n" + source + "\nEND OF SOURCE\n" + generate +
                      " -o real.c source && " COMPILER
                      " -w -x c++ real.c -o real && timeout 60 ./real",
                  input);
}

}  // namespace interpretar::test
