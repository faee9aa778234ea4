#include "engine/languages/flang.hpp"

#include "cli/interpreter/command.hpp"

int main(int argc, char** argv) {
  return interpretar::cli::runCommandLine(interpretar::engine::flangLanguage(), argc, argv);
}
