#include "cli/languages/flang.hpp"

#include "cli/driver.hpp"

int main(int argc, char** argv) {
  return interpretar::cli::runCommandLine(interpretar::cli::flangLanguage(), argc, argv);
}
