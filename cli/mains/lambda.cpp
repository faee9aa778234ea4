#include "cli/languages/lambda.hpp"

#include "cli/driver.hpp"

int main(int argc, char** argv) {
  return interpretar::cli::runCommandLine(interpretar::cli::lambdaLanguage(), argc, argv);
}
