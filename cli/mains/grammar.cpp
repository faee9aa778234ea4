#include "cli/learner/command.hpp"

int main(int argc, char** argv) { return interpretar::cli::runLearnerCommandLine(argc, argv); }
