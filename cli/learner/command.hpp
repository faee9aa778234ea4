#pragma once

// The command interpretar_grammar.

#include "cli/console.hpp"
#include "engine/learner/grammar_session.hpp"

namespace interpretar::cli {

CommandLine parseLearnerCommandLine(int argc, const char* const* argv);

// For --against. The files are the reference's.
Status compareGrammars(engine::GrammarFiles files, const engine::GrammarSettings& settings,
                       const Options& options, Console& console);

// The whole of its main().
int runLearnerCommandLine(int argc, const char* const* argv);

}  // namespace interpretar::cli
