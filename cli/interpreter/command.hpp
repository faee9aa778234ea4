#pragma once

// The command of each of the six languages.

#include "cli/options.hpp"
#include "engine/language.hpp"
#include "grading/solution.hpp"

namespace interpretar::cli {

CommandLine parseCommandLine(const engine::Language& language, int argc, const char* const* argv);

// The whole of a program's main(). One that has pl inside passes `loadPl`, and then needs no
// interpretar_pl.
int runCommandLine(const engine::Language& language, int argc, const char* const* argv,
                   grading::LoadSolution loadPl = nullptr);

}  // namespace interpretar::cli
