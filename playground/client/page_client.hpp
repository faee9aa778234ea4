#pragma once

#include "engine/learner/findings.hpp"
#include "engine/output/printing.hpp"
#include "grammar/token_classes.hpp"
#include "playground/client/request.hpp"

namespace interpretar::playground {

// Passes on to the page what a job asks for: a run's text, or a check's problems.
class PageClient final : public engine::Client, private engine::Streams {
 public:
  PageClient(Request::Job job, engine::Format format) : job_(job), format_(format) {}

  void receive(engine::Event event) override;
  void receiveFinding(const engine::Finding& finding);

 private:
  void out(std::string_view text) override { write("out", text); }
  void err(std::string_view text) override { write("err", text); }
  bool isMidLine() const override { return isMidLine_; }
  void write(std::string_view stream, std::string_view text);

  Request::Job job_;
  engine::Format format_;
  bool isMidLine_ = false;
  std::size_t written_ = 0;
};

void sendTokens(const File& file, std::span<const ClassifiedToken> tokens);

}  // namespace interpretar::playground
