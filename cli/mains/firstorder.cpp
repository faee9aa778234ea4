#include "cli/languages/firstorder.hpp"

#include "cli/driver.hpp"

int main(int argc, char** argv) {
  return interpretar::cli::runCommandLine(interpretar::cli::firstorderLanguage(), argc, argv);
}
