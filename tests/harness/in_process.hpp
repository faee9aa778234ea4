#pragma once

// A client of the engine, for tests that run thousands of programs.

#include "engine/session.hpp"
#include "tests/harness/outcome.hpp"

namespace interpretar::test {

const engine::Language& describe(const std::string& language);

// What the flags of a case ask of the engine. The memory limit is the test process's own.
struct Request {
  explicit Request(const Flags& flags);

  engine::Settings settings;
  engine::Task task;
  bool json = false;
  bool explains = false;
  grading::Standard standard = grading::Standard::Specification;
};

// Gives what the command would write for that program on its standard input.
Outcome runInProcess(const std::string& language, const std::string& program,
                     const Flags& flags = {});

}  // namespace interpretar::test
