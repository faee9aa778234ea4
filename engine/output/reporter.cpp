#include "engine/output/reporter.hpp"

namespace interpretar::engine {
Diagnostic stoppedReading(Diagnostic error) {
  error.headline += localised("; stopped reading the input", "; se dejó de leer la entrada");
  return error;
}

void Reporter::send(Event::Body body) {
  Event event{std::move(body), std::string(model), file};
  if (transcript) transcript->add(event);
  if (recorder != nullptr) recorder->receive(event);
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

void Reporter::beginTest(std::string_view name, Span span) {
  if (recorder != nullptr) recorder->beginTest(name, span);
}

void Reporter::endTest() {
  if (recorder != nullptr) recorder->endTest();
}

void Reporter::remarkOn(std::span<const Span> places, std::string_view text) {
  Remark remark{std::string(text)};
  for (const Span place : places) remark.places.push_back(placeOf(place));
  send(std::move(remark));
}

void Reporter::noteFailure(Status status) {
  if (status_ != Status::Limit) status_ = status;
}

}  // namespace interpretar::engine
