#include "engine/languages/firstorder.hpp"

#include "cli/interpreter/command.hpp"

int main(int argc, char** argv) {
  return interpretar::cli::runCommandLine(interpretar::engine::firstorderLanguage(), argc, argv);
}
