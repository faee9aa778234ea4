#include "engine/languages/melon.hpp"

#include "cli/interpreter/command.hpp"

int main(int argc, char** argv) {
  return interpretar::cli::runCommandLine(interpretar::engine::melonLanguage(), argc, argv);
}
