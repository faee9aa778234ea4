#include "cli/languages/melon.hpp"

#include "cli/driver.hpp"

int main(int argc, char** argv) {
  return interpretar::cli::runCommandLine(interpretar::cli::melonLanguage(), argc, argv);
}
