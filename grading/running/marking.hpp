#pragma once

// Runs one file of tests on many submissions, each in a process of its own.

#include <optional>
#include <string>
#include <vector>

#include "grading/test_file.hpp"
#include "support/message.hpp"
#include "support/process/jobs.hpp"

namespace interpretar::grading {

// A test has passed if it has no mismatch and no problem.
struct TestMark {
  std::optional<rt::Mismatch> mismatch = {};
  std::optional<Message> problem = {};

  bool hasPassed() const { return !mismatch && !problem; }
};

struct Marks {
  std::string file;
  std::vector<TestMark> tests = {};
  bool wasRefused = false;  // then every test has the same problem
};

// The timeout is for loading a submission, and for each test.
std::vector<Marks> mark(TestFile& tests, const std::vector<std::string>& files, JobLimits limits,
                        const Progress& progress);

}  // namespace interpretar::grading
