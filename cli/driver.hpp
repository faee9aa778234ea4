#pragma once

#include "cli/language.hpp"

namespace interpretar::cli {

// The whole of a binary's main().
int runCommandLine(const Language& language, int argc, const char* const* argv);

}  // namespace interpretar::cli
