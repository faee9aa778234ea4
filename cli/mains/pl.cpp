#include "engine/languages/pl.hpp"

#include "cli/interpreter/command.hpp"

int main(int argc, char** argv) {
  return interpretar::cli::runCommandLine(interpretar::engine::plLanguage(), argc, argv);
}
