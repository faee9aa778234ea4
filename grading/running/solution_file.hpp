#pragma once

// The interpreter is a function inside a student's file. See solution_server.hpp.

#include "grading/running/respondent.hpp"
#include "grading/solution.hpp"

namespace interpretar::grading {

struct SolutionFile {
  std::string path;
  std::string_view bytes;
  std::span<const NamedFile> folder =
      {};  // all that the student has sent, unless the path is a real one
};

// A file in pl runs in this process if `loadPl` is given, and else in interpretar_pl. Any other
// runs in Racket. The file's bytes must outlive the result.
std::unique_ptr<Respondent> fileRespondent(const SolutionFile& file, const Homework& homework,
                                           double timeout, LoadSolution loadPl);

// The text of server.rkt.
std::string_view racketServer();

}  // namespace interpretar::grading
