#include "engine/output/run_recorder.hpp"

#include "support/unicode.hpp"

namespace interpretar::engine {

RunRecorder::RunRecorder(views::Page& page, views::ProgramRecord& program, std::string_view model,
                         Trace& current, Trace::Style style, Trace::Listener alsoTell)
    : page_(page),
      program_(program),
      current_(current),
      style_(style),
      alsoTell_(std::move(alsoTell)) {
  begin({{}, model}, {});
}

void RunRecorder::begin(views::RunRecord record, TraceBudget budget) {
  views::RunRecord& run = program_.runs.emplace_back(std::move(record));
  const auto listener = [this, &run, most = budget.steps](const TraceStep& step) {
    alsoTell_(step);
    const bool isWithin = run.bytes() <= most * kBytesOfAStep;
    run.add(step);
    // The page also has the results that a terminal leaves out.
    if (run.steps.size() == most || (isWithin && run.bytes() > most * kBytesOfAStep))
      current_.cutAtNextStep();
  };
  open_.push_back(
      {&run, std::exchange(current_, Trace(listener, style_, budget)), budget.eventsAfterCut});
}

void RunRecorder::end() {
  OpenRun& last = open_.back();
  last.record->calls = std::move(current_.calls);
  page_.endRun(*last.record, last.eventsAllowed - current_.budget.eventsAfterCut);
  current_ = std::move(last.outer);
  open_.pop_back();
}

void RunRecorder::receive(const Event& event) {
  views::RunRecord& run = *open_.back().record;
  if (const auto* answer = get_if<Answer>(&event.body))
    run.answer = abbreviate(answer->value, kCodeWidth);
  if (const auto* error = get_if<Error>(&event.body)) {
    run.error = error->message;
    // pl may report several type errors, of which the trace sees only the last.
    run.add({.kind = TraceStep::Kind::Error,
             .text = run.error->headline,
             .span = run.error->place.span,
             .error = std::make_shared<Message>(*run.error)});
  }
  const auto* outcome = get_if<TestOutcome>(&event.body);
  if (outcome == nullptr || !run.test || !run.test->passed) return;
  run.test->passed = outcome->result.passed;
  run.test->why = outcome->result.why;
  if (const auto& mismatch = outcome->result.mismatch)
    std::tie(run.test->expected, run.test->got) = std::tie(mismatch->expected, mismatch->got);
}

void RunRecorder::beginTest(std::string_view name, Span span) {
  begin({{}, {}, views::TestRecord{abbreviate(name, kCodeWidth), span}}, page_.testBudget());
}

void RunRecorder::endTest() {
  views::RunRecord& run = *open_.back().record;
  // A test that an error has ended has that as its last step.
  if (run.test->passed || !run.test->got.empty() || run.steps.empty() || !run.steps.back().error)
    run.add({.kind = TraceStep::Kind::Verdict,
             .text = run.test->passed ? "The test passes." : "The test fails.",
             .span = run.test->span});
  end();
}

void RunRecorder::finish(bool givesAnswer) {
  while (!open_.empty()) {
    views::RunRecord& run = *open_.back().record;
    if (run.test) {
      run.test->passed = false;
      run.test->why = run.error ? run.error->headline : "an error has ended it";
    } else if (givesAnswer && !style_.onlyCalls && !run.error && !run.answer.empty()) {
      run.settleFirst(abbreviate(run.answer, kTraceWidth));
    }
    end();
  }
}

}  // namespace interpretar::engine
