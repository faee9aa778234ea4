#include "cli/answers.hpp"

#include <algorithm>
#include <array>

#include "cli/excerpt.hpp"
#include "cli/json.hpp"
#include "support/source.hpp"
#include "support/unicode.hpp"

namespace interpretar::cli {
namespace {

void writeJson(Console& console, Json object, std::string_view label = {}) {
  if (!label.empty()) object["model"] = label;
  console.out(asLine(object));
}

LineAndColumn startOf(Span span) { return Source::containing(span).lineAndColumn(span.begin); }

}  // namespace

Diagnostic stoppedReading(Diagnostic error) {
  error.headline += localised("; stopped reading the input", "; se dejó de leer la entrada");
  return error;
}

void Answers::typedAnswer(std::string_view value, std::string_view type) {
  const std::string text =
      formatted("{}{}{}", value, value.empty() || type.empty() ? "" : ":", type);
  if (!json_) return line(text);
  record(text + '\n');
  Json object{{"value", value.empty() ? type : value}};
  if (!type.empty()) object["type"] = type;
  writeJson(console_, std::move(object), label);
}

void Answers::error(const Diagnostic& error) {
  noteFailure(error.kind == ErrorKind::Limit ? Status::Limit : Status::Error);
  if (!json_ && !errorsAreAnswers_) return report(error);
  if (json_) {
    record(error.headline + '\n');
    writeJson(console_,
              {{"error", errorAsJson(error.kind, error.headline, startOf(error.span),
                                     PlacedNotes::of(error))}},
              label);
  } else {
    line(emphasiseError(withVisibleControls(error.headline),
                        console_.coloursOutput() && transcript == nullptr));
  }
  if (transcript != nullptr) record(describePlaces(error, false));
  console_.err(describePlaces(error, console_.coloursErrors()));
}

void Answers::print(std::string_view text) {
  record(text);
  show(text);
}

void Answers::show(std::string_view text) {
  if (!json_) return console_.out(text);
  if (!text.empty()) writeJson(console_, {{"output", text}}, label);
}

void Answers::test(std::string_view name, Span span, const rt::TestResult& result) {
  if (!result.passed) noteFailure(Status::Error);
  if (!json_) return;
  Json object{{"test", name}, {"line", startOf(span).line}, {"passed", result.passed}};
  if (result.mismatch)
    object.update({{"expected", result.mismatch->expected}, {"got", result.mismatch->got}});
  writeJson(console_, std::move(object));
}

void Answers::report(const Diagnostic& problem) {
  if (transcript != nullptr) record(problem.headline + '\n' + describePlaces(problem, false));
  console_.err(formatted(
      "{}\n{}",
      emphasiseError(withVisibleControlsInLines(problem.headline), console_.coloursErrors()),
      describePlaces(problem, console_.coloursErrors())));
}

void Answers::remark(std::string_view text) {
  record(text);
  console_.err(withVisibleControlsInLines(text));
}

void Answers::noteFailure(Status status) {
  if (status_ != Status::Limit) status_ = status;
}

void Answers::line(std::string_view text) {
  const std::string whole = formatted("{}{}{}\n", label, label.empty() ? "" : ": ", text);
  record(whole);
  console_.out(whole);
}

void Answers::record(std::string_view text) const {
  constexpr std::size_t kLongestTranscript = 4000;
  if (transcript != nullptr && transcript->size() < kLongestTranscript) {
    *transcript += abbreviate(text, kLongestTranscript);
  }
}

}  // namespace interpretar::cli
