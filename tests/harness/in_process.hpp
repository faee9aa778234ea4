#pragma once

#include "cli/language.hpp"
#include "tests/harness/outcome.hpp"

namespace interpretar::test {

const cli::Language& describe(const std::string& language);
const cli::Options& optionsFor(const cli::Language& language, const Flags& flags);

// Does what the binary would, in this process: for tests that run thousands of programs.
Outcome runInProcess(const std::string& language, const std::string& program,
                     const Flags& flags = {});

}  // namespace interpretar::test
