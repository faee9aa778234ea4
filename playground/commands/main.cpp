// The seven commands as one module. Its first argument says which one to be.

#include <string_view>

#include "cli/interpreter/command.hpp"
#include "cli/learner/command.hpp"
#include "engine/every_language.hpp"

int main(int argc, char** argv) {
  using namespace interpretar;
  for (const engine::Language& language : engine::everyLanguage()) {
    if (language.name == argv[1])
      return cli::runCommandLine(language, argc - 1, argv + 1, engine::plLanguage().loadSolution);
  }
  return cli::runLearnerCommandLine(argc - 1, argv + 1);
}
