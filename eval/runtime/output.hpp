#pragma once

// How a running program reaches the outside.

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "support/diagnostic.hpp"

namespace interpretar::rt {

struct Mismatch {
  std::string expected;
  std::string got;
};

struct TestResult {
  bool passed;
  std::optional<Mismatch> mismatch = {};  // absent if it passed, or if it ended in an error
  std::string why = {};                   // it has failed
};

// Where a program's results go. The client decides what they look like.
class Output {
 public:
  virtual void answer(std::string_view value) = 0;
  virtual void print(std::string_view text) = 0;
  virtual void flush() = 0;
  // A failed test makes the exit status 1.
  virtual void test(std::string_view name, Span span, const TestResult& result) = 0;
  // Around all that one test evaluates. An error that ends the program skips endTest().
  virtual void beginTest(std::string_view /*name*/, Span /*span*/) {}
  virtual void endTest() {}
  // These go to standard error. `places` are those that the text names.
  virtual void report(const Diagnostic& problem) = 0;
  virtual void remark(std::string_view text) = 0;
  virtual void remarkOn(std::span<const Span> /*places*/, std::string_view text) { remark(text); }

 protected:
  ~Output() = default;
};

// What a program reads while it runs, as with pl's read-line.
class Input {
 public:
  // Nothing at the end of the input.
  virtual std::optional<char> readByte() { return std::nullopt; }

 protected:
  ~Input() = default;
};

}  // namespace interpretar::rt
