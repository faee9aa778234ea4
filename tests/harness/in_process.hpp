#pragma once

#include "tests/harness/outcome.hpp"

namespace interpretar::test {

// Does what the binary would, in this process: for tests that run thousands of programs.
Outcome runInProcess(const std::string& language, const std::string& program,
                     const Flags& flags = {});

}  // namespace interpretar::test
