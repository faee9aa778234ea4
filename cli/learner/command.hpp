#pragma once

// The command interpretar_grammar.

#include "cli/options.hpp"

namespace interpretar::cli {

CommandLine parseLearnerCommandLine(int argc, const char* const* argv);

bool parsesInput(Mode mode);

// The whole of its main().
int runLearnerCommandLine(int argc, const char* const* argv);

}  // namespace interpretar::cli
