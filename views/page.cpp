#include "views/page.hpp"

#include <algorithm>

#include "support/unicode.hpp"
#include "views/page_data/encoding.hpp"
#include "views/page_files.hpp"

namespace interpretar::views {
namespace {

// What a page holds.
constexpr std::size_t kMostPrograms = 500;
constexpr std::size_t kMostStaticSteps = 100'000;  // of parses and inferences
constexpr std::size_t kMostFailuresBeyondRoom = 50;
constexpr std::size_t kMostTests = 2000;  // that pass, and as many that fail
constexpr std::size_t kStepsForFailingRuns = 60'000;
constexpr std::size_t kStepsForOtherRuns = 45'000;
constexpr std::size_t kLeastStepsOfARun = 10;

// What making it may cost. We know that a test fails only after it has run, so each is recorded in
// full, until that has taken a few seconds.
constexpr std::size_t kMostProgramsRecorded = 5000;
constexpr std::size_t kMostStepsSpent = 2'000'000;
constexpr TraceBudget kTestBudget{.eventsAfterCut = kMostEventsAfterCut / 4};
constexpr TraceBudget kSmallBudget{.steps = 2000, .eventsAfterCut = 100'000};

// A step with much text counts as several.
std::size_t sizeOf(const RunRecord* run) {
  return std::max(run->steps.size(), run->bytes() / kBytesOfAStep);
}

// Each run gets an equal share, and what a short one leaves goes to the longer ones.
void share(std::vector<RunRecord*> runs, std::size_t steps) {
  std::ranges::stable_sort(runs, {}, sizeOf);
  for (std::size_t i = 0; i < runs.size(); ++i) {
    const std::size_t own = steps / (runs.size() - i);
    runs[i]->shorten(
        std::max(std::min(own, runs[i]->countWithin(own * kBytesOfAStep)), kLeastStepsOfARun));
    steps -= std::min(steps, sizeOf(runs[i]));
  }
}

// Inside a script element only "<" can start markup.
std::string asScriptText(std::string_view json) { return replaced(json, "<", "\\u003c"); }

void fillElement(std::string& page, std::string_view startTag, std::string_view contents) {
  page.insert(page.find(startTag) + startTag.size(), contents);
}

}  // namespace

ProgramRecord* Page::beginProgram() {
  ++programCount_;
  isRecording_ = programCount_ <= kMostProgramsRecorded && stepsSpent_ < 2 * kMostStepsSpent;
  return isRecording_ ? &programs_.emplace_back(ProgramRecord{programCount_}) : nullptr;
}

void Page::endProgram(bool wasFound) {
  if (!wasFound) --programCount_;
  if (!isRecording_) return;
  const ProgramRecord& program = programs_.back();
  const std::size_t steps = program.parse.steps.size() + program.types.steps.size();
  stepsSpent_ += steps;
  const bool hasRoom = programs_.size() <= kMostPrograms && keptStaticSteps_ < kMostStaticSteps;
  const bool fails = program.error || std::ranges::any_of(program.runs, &RunRecord::fails);
  if (wasFound && (hasRoom || (fails && failuresBeyondRoom_++ < kMostFailuresBeyondRoom))) {
    keptStaticSteps_ += steps;
  } else {
    programs_.pop_back();
  }
}

TraceBudget Page::testBudget() const {
  TraceBudget budget = kTestBudget;
  if (stepsSpent_ > kMostStepsSpent) budget.steps = kSmallBudget.steps;
  if (eventsSpent_ >= kMostEventsAfterCut) budget.eventsAfterCut = kSmallBudget.eventsAfterCut;
  return budget;
}

void Page::endRun(RunRecord& run, std::size_t events) {
  run.isFinished = true;
  const std::size_t size = sizeOf(&run);
  stepsSpent_ += size;
  stepsSinceSharing_ += size;
  eventsSpent_ += events;
  ProgramRecord& program = programs_.back();
  if (run.test && ++testCounts_[run.fails() ? 0 : 1] > kMostTests && &run == &program.runs.back()) {
    program.runs.pop_back();
    ++program.testsLeftOut;
  }
  // This bounds the memory. A share never grows, so nothing is lost that the page could have kept.
  if (stepsSinceSharing_ > kStepsForOtherRuns) shareSteps();
}

void Page::shareSteps() {
  stepsSinceSharing_ = 0;
  std::vector<RunRecord*> failing;
  std::vector<RunRecord*> others;
  for (ProgramRecord& program : programs_) {
    for (RunRecord& run : program.runs) {
      if (run.isFinished) (run.fails() ? failing : others).push_back(&run);
    }
  }
  share(std::move(failing), kStepsForFailingRuns);
  share(std::move(others), kStepsForOtherRuns);
}

std::string Page::data(const PageFrame& frame) {
  shareSteps();
  return asText(encodePage(frame, programs_, programCount_ - programs_.size()));
}

std::string htmlOf(std::string_view data) {
  std::string page(pageHtml());
  fillElement(page, "<style>", pageStyle());
  fillElement(page, R"(<script id="code" type="module">)", pageScript());
  // This comes last, so that no marker is searched for in the program's text.
  fillElement(page, R"(<script id="data" type="application/json">)", asScriptText(data));
  return page;
}

// Both markers come before the data.
std::string withStatus(std::string page, const WatchStatus& status) {
  // To see whether it has changed, a page loads itself in a frame.
  fillElement(page, "default-src 'none';", " frame-src 'self' file:;");
  fillElement(page, R"(<script id="status" type="application/json">)",
              asScriptText(asText(
                  {{"state", status.state}, {"text", status.text}, {"version", status.version}})));
  return page;
}

}  // namespace interpretar::views
