#pragma once

#include <functional>
#include <string>

#include "eval/fr/term.hpp"
#include "eval/runtime/context.hpp"

namespace interpretar::fr {

// Runs checks, and counts and reports tests, as rackunit does.
class Rackunit {
 public:
  Rackunit(rt::Context& context, Edition edition)
      : context_(context), extension_(extensionOf(edition)) {}

  // Outside a test-case, a check is a test of its own.
  void check(const Check& check, Span span, const std::function<rt::LocalVector<>()>& operands,
             const std::function<Value()>& message);
  void testCase(const std::string& name, Span span, const std::function<void()>& body);
  // Prints the summary, and gives the number of tests that did not succeed.
  int runTests(const std::function<void()>& suite);

 private:
  struct Tally {
    int successes = 0;
    int failures = 0;
    int errors = 0;
  };

  // Returns what is wrong, or nothing if the check passes.
  std::optional<rt::Mismatch> decide(Assertion assertion,
                                     const std::function<rt::LocalVector<>()>& operands);

  rt::Context& context_;
  const racket::Extension& extension_;
  Tally tally_;
  std::optional<rt::Mismatch> mismatch_;  // of the check that has just failed
  bool isInTest_ = false;
};

}  // namespace interpretar::fr
