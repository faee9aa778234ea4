#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "engine/output/event.hpp"
#include "engine/output/run_recorder.hpp"
#include "engine/output/transcript.hpp"

namespace interpretar::engine {

// For an error after which the rest of the input gets no answer.
Diagnostic stoppedReading(Diagnostic error);

// Turns what programs give into events for the client, and keeps the status.
class Reporter final : public rt::Output {
 public:
  explicit Reporter(Client& client) : client_(client) {}

  void send(Event::Body body);
  void error(const Diagnostic& error);

  void answer(std::string_view value) override { send(Answer{std::string(value)}); }
  void print(std::string_view text) override { send(Printed{std::string(text)}); }
  void flush() override { client_.flush(); }
  void test(std::string_view name, Span span, const rt::TestResult& result) override;
  void beginTest(std::string_view name, Span span) override;
  void endTest() override;
  void report(const Diagnostic& problem) override { send(Warning{messageOf(problem)}); }
  void remark(std::string_view text) override { send(Remark{std::string(text)}); }
  void remarkOn(std::span<const Span> places, std::string_view text) override;

  // A limit outranks an error.
  Status status() const { return status_; }

  // As in Event.
  std::string_view model;
  std::string file;
  // These two are set while a page is made.
  std::optional<Transcript> transcript;
  RunRecorder* recorder = nullptr;

 private:
  void noteFailure(Status status);

  Client& client_;
  Status status_ = Status::Success;
};

}  // namespace interpretar::engine
