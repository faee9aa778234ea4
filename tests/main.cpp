#include <gtest/gtest.h>

#include <csignal>
#include <cstdlib>

#include "eval/runtime/limits.hpp"

int main(int argc, char** argv) {
  // The same properties are tried on every run, unless the caller asks for others.
  setenv("RC_PARAMS", "seed=1 max_success=300", 0);
  std::signal(SIGPIPE, SIG_IGN);
  testing::InitGoogleTest(&argc, argv);
  return interpretar::rt::runInterpreterThread(interpretar::rt::kDefaultMaxMemory,
                                               [] { return RUN_ALL_TESTS(); });
}
