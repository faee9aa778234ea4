#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "cli/console.hpp"
#include "eval/runtime/context.hpp"
#include "eval/runtime/limits.hpp"

namespace interpretar::cli {

// Limit outranks Error, and Usage ends the run at once.
enum class Status { Success = 0, Error = 1, Usage = 2, Limit = rt::kLimitStatus };

// For an error after which the rest of the input gets no answer.
Diagnostic stoppedReading(Diagnostic error);

// Writes what programs give, as text or as JSON, and keeps the exit status.
class Answers final : public rt::Output {
 public:
  Answers(Console& console, bool json, bool errorsAreAnswers)
      : console_(console), json_(json), errorsAreAnswers_(errorsAreAnswers) {}

  void answer(std::string_view value) override { typedAnswer(value, {}); }
  // Either may be empty.
  void typedAnswer(std::string_view value, std::string_view type);
  void error(const Diagnostic& error);
  void print(std::string_view text) override;
  void flush() override { console_.flush(); }
  void test(std::string_view name, Span span, const rt::TestResult& result) override;
  void report(const Diagnostic& problem) override;
  void remark(std::string_view text) override;
  // Views and traces: output that is not the program's own.
  void show(std::string_view text);

  Status status() const { return status_; }

  std::string_view label;             // names the variant that is running
  std::string* transcript = nullptr;  // if set, gets the start of what the program gives

 private:
  void noteFailure(Status status);
  void line(std::string_view text);
  void record(std::string_view text) const;

  Console& console_;
  bool json_;
  bool errorsAreAnswers_;
  Status status_ = Status::Success;
};

}  // namespace interpretar::cli
