#pragma once

// The files of tests/cases. One is named <language>[-topic].cases, and holds cases of this form:
//
//   === what the case shows | optional flags
//   the program, given on standard input
//   --- optional exit status
//   the expected standard output
//   ~~~
//   the expected standard error, if the case pins it

#include <functional>
#include <optional>

#include "tests/harness/outcome.hpp"

namespace interpretar::test {

using Lines = std::vector<std::string>;

struct Case {
  std::string file;
  std::string language;
  std::string name;
  Flags flags = {};
  std::string program = {};
  int status = 0;
  Lines out = {};
  std::optional<Lines> err = {};
};

const std::vector<Case>& allCases();
void expectOutcome(const Case& expected, const Outcome& actual);

// An expected line that ends in ... stands for any that starts the same.
void expectLines(Lines expected, const std::string& actual);

// Adds a test at run time. The names may be any text.
void registerTest(const std::string& suite, const std::string& name, std::function<void()> body);

}  // namespace interpretar::test
