#pragma once

// The command of each of the six languages.

#include "cli/options.hpp"
#include "engine/language.hpp"

namespace interpretar::cli {

CommandLine parseCommandLine(const engine::Language& language, int argc, const char* const* argv);

// The whole of a program's main().
int runCommandLine(const engine::Language& language, int argc, const char* const* argv);

}  // namespace interpretar::cli
