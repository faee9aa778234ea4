#pragma once

#include <optional>
#include <string>

#include "eval/runtime/output.hpp"

namespace interpretar::rt {

// Keeps a program's last answer and its first failed test, and drops all that it prints.
class SilentOutput final : public Output {
 public:
  void answer(std::string_view value) override { lastAnswer = value; }
  void print(std::string_view /*text*/) override {}
  void flush() override {}
  void test(std::string_view /*name*/, Span /*span*/, const TestResult& result) override {
    if (!mismatch) mismatch = result.mismatch;
  }
  void report(const Diagnostic& /*problem*/) override {}
  void remark(std::string_view /*text*/) override {}

  std::string lastAnswer;
  std::optional<Mismatch> mismatch;
};

}  // namespace interpretar::rt
