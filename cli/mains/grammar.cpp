#include "cli/learner/command.hpp"
#include "cli/process.hpp"

int main(int argc, char** argv) {
  using namespace interpretar::cli;
  return runProcess(
      "grammar", [&] { return parseLearnerCommandLine(argc, argv); }, serveLearner);
}
