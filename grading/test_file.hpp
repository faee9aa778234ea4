#pragma once

#include <optional>
#include <string>
#include <vector>

#include "eval/runtime/context.hpp"
#include "support/source.hpp"

namespace interpretar::grading {

// An instructor's tests, to be run on a submission. A function that runs code throws that code's
// error.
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
  // Returns nothing if the test passes.
  virtual std::optional<rt::Mismatch> run(std::size_t test) = 0;
};

}  // namespace interpretar::grading
