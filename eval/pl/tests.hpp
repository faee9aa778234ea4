#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "eval/pl/values.hpp"
#include "eval/racket/score.hpp"

namespace interpretar::pl {

// A test whose expressions have become closures. Missing ones are unassigned.
struct ResolvedTest {
  const Test* source;
  Value input, subject, value, error, output;
};

// Runs the tests of one module and keeps their score.
class Tester {
 public:
  explicit Tester(rt::Context& context) : context_(context) {}

  void run(const ResolvedTest& test);
  // Returns false if there was no test.
  bool summarise() const;

 private:
  void expectError(const ResolvedTest& test);
  void compareValues(const Test& test, Value expected, Value actual);
  void compareOutputs(const Test& test, Value expected, const std::string& printed);
  // `failure` is empty for a pass.
  void record(const Test& test, const std::string& failure = {},
              std::optional<rt::Mismatch> mismatch = {});

  rt::Context& context_;
  racket::Score score_;
};

// Whether some part of the message fits: * is any text, ? any character, \* and \? are literal.
bool fitsGlob(std::u32string_view glob, std::u32string_view message);

}  // namespace interpretar::pl
