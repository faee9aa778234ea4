#pragma once

#include <string>
#include <string_view>

#include "engine/output/event.hpp"

namespace interpretar::engine {

// For an error after which the rest of the input gets no answer.
Diagnostic stoppedReading(Diagnostic error);

// Turns what programs give into events for the client, and keeps the status.
class Reporter final : public rt::Output {
 public:
  Reporter(Client& client, bool errorsAreAnswers)
      : client_(client), errorsAreAnswers_(errorsAreAnswers) {}

  void send(Event::Body body);
  void error(const Diagnostic& error);

  void answer(std::string_view value) override { send(Answer{std::string(value)}); }
  void print(std::string_view text) override { send(Printed{std::string(text)}); }
  void flush() override { client_.flush(); }
  void test(std::string_view name, Span span, const rt::TestResult& result) override;
  void report(const Diagnostic& problem) override { send(Warning{messageOf(problem)}); }
  void remark(std::string_view text) override { send(Remark{std::string(text)}); }

  // A limit outranks an error.
  Status status() const { return status_; }

  std::string_view model;             // for Event::model
  std::string* transcript = nullptr;  // if set, it gets the start of the output, for the page

 private:
  void noteFailure(Status status);

  Client& client_;
  bool errorsAreAnswers_;
  Status status_ = Status::Success;
};

}  // namespace interpretar::engine
