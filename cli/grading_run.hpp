#pragma once

#include <optional>
#include <string>

#include "cli/console.hpp"
#include "cli/output_file.hpp"
#include "grading/reports/gradebook.hpp"
#include "grading/roster/roster.hpp"
#include "support/process/jobs.hpp"

namespace interpretar::cli {

// What --against and --tests share: how the work is run, the progress bar, and the report's file.
class GradingRun {
 public:
  GradingRun(const Options& options, Console& console);

  JobLimits jobLimits() const;

  // The bar is drawn only on a terminal, and must be wiped before anything else is written.
  Progress progressOf(const std::string& task);
  void wipeProgress();

  std::vector<grading::Student> readClass(const std::string& path,
                                          const std::string& ownFile = {}) const;
  // Refuses a number that the report cannot hold.
  void expect(std::size_t submissions) const;
  void writeNotes(const std::string& submission, const std::vector<std::string>& notes);
  // And the feedback.
  void writeReport(const grading::Gradebook& book) const;

 private:
  bool isForGradescope() const;

  const Options& options_;
  Console& console_;
  std::optional<OutputFile> report_;
};

}  // namespace interpretar::cli
