#pragma once

// interpretar_grammar.

#include "cli/answers.hpp"

namespace interpretar::cli {

CommandLine parseLearnerCommandLine(int argc, const char* const* argv);
Status serveLearner(const Options& options, Console& console);

}  // namespace interpretar::cli
