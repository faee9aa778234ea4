#include "engine/output/reporter.hpp"

#include "engine/output/printing.hpp"
#include "support/unicode.hpp"

namespace interpretar::engine {
namespace {

// Both streams in one text, as a terminal would show them.
class Transcript final : public Streams {
 public:
  explicit Transcript(std::string& text) : text_(text) {}

  void out(std::string_view text) override {
    constexpr std::size_t kLongest = 4000;
    if (text_.size() < kLongest) text_ += abbreviate(text, kLongest);
  }
  void err(std::string_view text) override { out(text); }
  bool isMidLine() const override { return !text_.empty() && text_.back() != '\n'; }

 private:
  std::string& text_;
};

}  // namespace

Diagnostic stoppedReading(Diagnostic error) {
  error.headline += localised("; stopped reading the input", "; se dejó de leer la entrada");
  return error;
}

void Reporter::send(Event::Body body) {
  // The page has tabs for these two.
  const bool isView = holds_alternative<View>(body) || holds_alternative<TraceStep>(body);
  Event event{std::move(body), std::string(model)};
  if (transcript != nullptr && !isView) {
    Transcript streams(*transcript);
    engine::print(event, {.errorsAreAnswers = errorsAreAnswers_}, streams);
  }
  client_.receive(std::move(event));
}

void Reporter::error(const Diagnostic& error) {
  noteFailure(error.kind == ErrorKind::Limit ? Status::Limit : Status::Error);
  send(Error{messageOf(error)});
}

void Reporter::test(std::string_view name, Span span, const rt::TestResult& result) {
  if (!result.passed) noteFailure(Status::Error);
  const std::size_t line = Source::containing(span).lineAndColumn(span.begin).line;
  send(TestOutcome{std::string(name), line, result});
}

void Reporter::noteFailure(Status status) {
  if (status_ != Status::Limit) status_ = status;
}

}  // namespace interpretar::engine
