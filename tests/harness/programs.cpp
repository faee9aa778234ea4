#include "tests/harness/programs.hpp"

#include "tests/harness/choose.hpp"
#include "tests/harness/in_process.hpp"

namespace interpretar::test {

std::unique_ptr<grading::Course> courseOf(const std::string& language, const Flags& flags) {
  const engine::Language& description = describe(language);
  const Request request(flags);
  return description.course(description.complete(request.settings), request.standard);
}

std::string anyProgram(const std::string& language) {
  return courseOf(language, {"--strict"})->generator().anyProgram(choose);
}

}  // namespace interpretar::test
