#include "cli/languages/pl.hpp"

#include "cli/driver.hpp"

int main(int argc, char** argv) {
  return interpretar::cli::runCommandLine(interpretar::cli::plLanguage(), argc, argv);
}
