#include "cli/languages/fr.hpp"

#include "cli/driver.hpp"

int main(int argc, char** argv) {
  return interpretar::cli::runCommandLine(interpretar::cli::frLanguage(), argc, argv);
}
