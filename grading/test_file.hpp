#pragma once

#include <optional>
#include <string>
#include <vector>

#include "eval/runtime/context.hpp"
#include "grading/scheme.hpp"

namespace interpretar::grading {

// An instructor's tests, to be run on a submission. A function that runs code throws that code's
// error.
class TestFile {
 public:
  virtual ~TestFile() = default;

  struct Test {
    std::string name;
    Span span;
    Scheme::Words names;  // that it and its helpers mention
  };
  virtual std::vector<Test> tests() const = 0;
  virtual const Scheme& scheme() const = 0;

  // Reads a submission, and gives the names that it defines. Once for each process.
  virtual Scheme::Words read(Source& submission) = 0;
  // Checks and runs it. Gives what the grader should know of it.
  virtual std::vector<std::string> load() = 0;
  // Undoes what a test has done to it.
  virtual void reset() = 0;
  // Returns nothing if the test passes.
  virtual std::optional<rt::Mismatch> run(std::size_t test) = 0;
};

}  // namespace interpretar::grading
