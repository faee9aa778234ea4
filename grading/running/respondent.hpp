#pragma once

// How programs reach the interpreter that is being checked.

#include <memory>
#include <span>

#include "grading/running/reply.hpp"

namespace interpretar::grading {

// Thrown if nothing can be asked.
struct CannotStart {
  std::string why;
  std::string details = {};  // whole lines
};

class Respondent {
 public:
  virtual ~Respondent() = default;

  using SecondsFor = std::function<double(std::size_t)>;
  using OnReply = std::function<void(std::size_t, Reply)>;
  // The programs start in their order, and may end in any.
  virtual void ask(std::span<const Program* const> programs, const SecondsFor& secondsFor,
                   const OnReply& onReply) = 0;

  // How many it can run side by side.
  virtual std::size_t width() const { return 1; }
  // How it is asked, for one that cannot answer.
  virtual std::string hint() const = 0;
};

// Each starts a process for every program. The files must outlive it.
std::unique_ptr<Respondent> shellRespondent(std::string line, const Course& course,
                                            std::size_t jobs);
std::unique_ptr<Respondent> programRespondent(ProgramCommand command, std::size_t jobs);

}  // namespace interpretar::grading
