#pragma once

// Running one file of tests on many submissions, each in a process of its own.

#include <optional>
#include <string>
#include <vector>

#include "eval/runtime/context.hpp"
#include "support/jobs.hpp"
#include "support/placed_notes.hpp"

namespace interpretar::grading {

// The functions that run code fail with its error.
class TestFile {
 public:
  virtual ~TestFile() = default;

  struct Test {
    std::string name;
    Span span;
  };
  virtual std::vector<Test> tests() const = 0;

  // Reads, checks and runs a submission. Once for each process.
  virtual void load(Source& submission) = 0;
  // Undoes what a test has done to it.
  virtual void reset() = 0;
  // Nothing for a pass.
  virtual std::optional<rt::Mismatch> run(std::size_t test) = 0;
};

// An error, once it has left the process that knew its source.
struct Problem {
  ErrorKind kind = ErrorKind::Runtime;
  std::string headline = {};
  std::string file = {};
  LineAndColumn place = {};
  std::string excerpts = {};  // its places, as standard error shows them
  PlacedNotes notes = {};
};

// A test has passed if it has neither.
struct TestMark {
  std::optional<rt::Mismatch> mismatch = {};
  std::optional<Problem> problem = {};

  bool hasPassed() const { return !mismatch && !problem; }
};

struct Marks {
  std::string file;
  std::vector<TestMark> tests = {};
  bool wasRefused = false;  // then every test has the same problem
};

using DescribePlaces = std::function<std::string(const Diagnostic&)>;

// The timeout is for loading a submission, and for each test.
std::vector<Marks> mark(TestFile& tests, const std::vector<std::string>& files, Running running,
                        const DescribePlaces& describePlaces, const Progress& progress);

}  // namespace interpretar::grading
