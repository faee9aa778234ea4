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
  std::string file = {};  // where it ran

  bool hasPassed() const { return !mismatch && !problem; }
};

struct Marks {
  std::string file;
  std::vector<TestMark> tests = {};
  bool wasRefused = false;  // then every test has the same problem
  Scheme::Words defined = {};
  std::vector<std::string> notes = {};
};

// The timeout is for loading a file, and for each test.
std::vector<Marks> mark(TestFile& tests, std::span<const NamedFile> files, JobLimits limits,
                        const Progress& progress);

// A student's marks, from those of each file. A test counts in the file that defines its names.
Marks joined(const std::string& student, std::span<const Marks> files,
             std::span<const TestFile::Test> tests);

}  // namespace interpretar::grading
