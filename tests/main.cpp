#include <gtest/gtest.h>

#include <csignal>
#include <cstdlib>

#include "engine/session.hpp"
#include "tests/harness/process.hpp"

int main(int argc, char** argv) {
  // The same properties are tried on every run, unless the caller asks for others.
  setenv("RC_PARAMS", "seed=1 max_success=300", 0);
  std::signal(SIGPIPE, SIG_IGN);
  testing::InitGoogleTest(&argc, argv);
  // Frames that are both traced and sanitized need more stack than the programs have by default.
  const auto memory =
      interpretar::rt::kDefaultMaxMemory * (interpretar::test::kIsSanitized ? 2 : 1);
  const interpretar::SessionTables tables;  // for the tests that work below the engine
  return interpretar::engine::runWithEngine(memory, [] { return RUN_ALL_TESTS(); });
}
