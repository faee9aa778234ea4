#pragma once

// What the arguments of --against stand for.

#include "cli/grading_run.hpp"
#include "grading/running/solution_file.hpp"

namespace interpretar::cli {

// A command, a homework file, or a student of a class.
struct CheckedInterpreter {
  enum class Kind { Command, File, Student };
  Kind kind;
  grading::Student student;  // a command has only its name, and a file also its bytes

  // Throws grading::CannotStart. It may add a note on which file it has taken.
  std::unique_ptr<grading::Respondent> start(const grading::Course& course, JobLimits limits,
                                             grading::LoadSolution loadPl,
                                             std::vector<std::string>& notes) const;
};

std::vector<CheckedInterpreter> interpretersIn(const std::vector<std::string>& arguments,
                                               const GradingRun& run, bool livesInRacket);

}  // namespace interpretar::cli
