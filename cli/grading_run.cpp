#include "cli/grading_run.hpp"

#include <algorithm>
#include <thread>

#include "support/format.hpp"
#include "support/unicode.hpp"

namespace interpretar::cli {
namespace {

// Together they fit a line of 80 columns.
constexpr std::size_t kBarWidth = 24;
constexpr std::size_t kTaskWidth = 32;
constexpr std::string_view kWipeLine = "\r\x1B[K";

}  // namespace

GradingRun::GradingRun(const Options& options, Console& console)
    : options_(options), console_(console) {
  if (options.grading.report) report_.emplace(*options.grading.report);
}

JobLimits GradingRun::jobLimits() const {
  return {options_.settings.timeout.value_or(JobLimits().timeout),
          options_.grading.jobs.value_or(std::max(1U, std::thread::hardware_concurrency()))};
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

void GradingRun::writeReport(const grading::Gradebook& book) const {
  if (report_)
    report_->write(options_.grading.report->ends_with(".csv") ? asCsv(book) : asJUnit(book));
}

}  // namespace interpretar::cli
