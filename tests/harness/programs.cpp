#include "tests/harness/programs.hpp"

#include "tests/harness/choose.hpp"
#include "tests/harness/in_process.hpp"

namespace interpretar::test {

std::unique_ptr<grading::Course> courseOf(const std::string& language, const Flags& flags) {
  const cli::Language& description = describe(language);
  return description.course(optionsFor(description, withFlag(flags, "--generate=1")));
}

std::string anyProgram(const std::string& language) {
  return courseOf(language, {"--strict"})->generator().anyProgram(choose);
}

}  // namespace interpretar::test
