#include "engine/languages/lambda.hpp"

#include "cli/interpreter/command.hpp"

int main(int argc, char** argv) {
  return interpretar::cli::runCommandLine(interpretar::engine::lambdaLanguage(), argc, argv);
}
