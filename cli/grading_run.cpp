#include "cli/grading_run.hpp"

#include <algorithm>
#include <filesystem>

#include "support/files.hpp"
#include "support/format.hpp"
#include "support/unicode.hpp"

namespace interpretar::cli {
namespace {

// Together they fit a line of 80 columns.
constexpr std::size_t kBarWidth = 24;
constexpr std::size_t kTaskWidth = 32;
constexpr std::string_view kWipeLine = "\r\x1B[K";

// Every system takes it, and it is no path, no option and not hidden.
std::string asFileName(const std::string& name) {
  constexpr std::size_t kLongest = 60;
  std::string safe = abbreviate(withVisibleControls(name), kLongest);
  std::ranges::replace_if(
      safe,
      [](char it) { return std::string_view("/\\:*?\"<>|").find(it) != std::string_view::npos; },
      '_');
  return safe.empty() || safe[0] == '.' || safe[0] == '-' ? '_' + safe : safe;
}

}  // namespace

GradingRun::GradingRun(const Options& options, Console& console)
    : options_(options), console_(console) {
  if (options.grading.report) report_.emplace(*options.grading.report);
  std::error_code error;
  if (options.grading.feedback)
    std::filesystem::create_directories(*options.grading.feedback, error);
  if (error) throw FileError(FileError::Action::Write, *options.grading.feedback, error.value());
}

JobLimits GradingRun::jobLimits() const {
  return {options_.settings.timeout.value_or(JobLimits().timeout),
          options_.grading.jobs.value_or(usableCores())};
}

Progress GradingRun::progressOf(const std::string& task) {
  return [this, shown = withVisibleControls(abbreviate(task, kTaskWidth))](std::size_t done,
                                                                           std::size_t total) {
    if (!console_.hasTerminalForErrors()) return;
    console_.err(formatted("{}[{:{}}] {}/{} {}", kWipeLine,
                           std::string(kBarWidth * done / total, '#'), kBarWidth, done, total,
                           shown));
  };
}

void GradingRun::wipeProgress() {
  if (console_.hasTerminalForErrors()) console_.err(kWipeLine);
}

std::vector<grading::Student> GradingRun::readClass(const std::string& path,
                                                    const std::string& ownFile) const {
  return grading::readClass(path, {!isForGradescope(), ownFile});
}

bool GradingRun::isForGradescope() const {
  return options_.grading.report.value_or("").ends_with(".json");
}

void GradingRun::expect(std::size_t submissions) const {
  if (submissions > 1 && isForGradescope())
    throw UsageError{
        formatted("a .json report is for one submission, but there are {}. One student's files "
                  "belong in a folder inside the class's",
                  submissions)};
}

void GradingRun::writeNotes(const std::string& submission, const std::vector<std::string>& notes) {
  for (const std::string& note : notes)
    console_.err(withVisibleControls(formatted("note: {}: {}", submission, note)) + '\n');
}

void GradingRun::writeReport(const grading::Gradebook& book) const {
  if (report_)
    report_->write(isForGradescope() ? asGradescope(book, book.rows.front())
                   : options_.grading.report->ends_with(".csv") ? asCsv(book)
                                                                : asJUnit(book));
  if (!options_.grading.feedback) return;
  grading::DistinctNames distinct;
  for (const grading::Gradebook::Row& row : book.rows)
    OutputFile(formatted("{}/{}.txt", *options_.grading.feedback, distinct(asFileName(row.name))))
        .write(asFeedback(book, row));
}

}  // namespace interpretar::cli
