#include "engine/languages/fr.hpp"

#include "cli/interpreter/command.hpp"

int main(int argc, char** argv) {
  return interpretar::cli::runCommandLine(interpretar::engine::frLanguage(), argc, argv);
}
