#pragma once

// The interpreter that is being checked, and what it has answered.

#include <set>
#include <unordered_map>

#include "grading/running/respondent.hpp"

namespace interpretar::grading {

class Candidate {
 public:
  Candidate(Respondent& respondent, const Course& course, double timeout)
      : respondent_(respondent), timeout_(timeout), reader_(course) {}

  // Runs a probe, and learns how the interpreter prints its value.
  void probe(const Program& program);

  // Every program gets the whole timeout, until the hangs have used up our patience. The later ones
  // get shortTimeout(), and this gives the texts of those that needed more. Which they are depends
  // on the programs' order, and not on how many run side by side.
  std::set<std::string> sit(std::span<const Program* const> exam, const Progress& progress);

  // Runs the programs that it has not answered yet, or only with less time.
  void ask(std::span<const Program* const> programs, double seconds);
  // Whether a program that it got wrong is right this time. The first reply is the one that is
  // kept.
  bool isRightWhenAskedAgain(const Program& program);

  const Reply& replyTo(const Program& program) const { return runs_.at(program.text).reply; }
  bool agreesOn(const Program& program) const { return reader_.agrees(program, replyTo(program)); }
  bool hangsOn(const Program& program) const {
    return replyTo(program).kind == Reply::Kind::Timeout;
  }
  std::string errorKindOn(const Program& program) const {
    return reader_.errorKindIn(replyTo(program));
  }

  const ReplyReader& reader() const { return reader_; }
  std::size_t jobs() const { return respondent_.width(); }
  double timeout() const { return timeout_; }
  double shortTimeout() const { return timeout_ / 10; }
  // How long we wait for hangs in all: once in the exam, and once more for shrinking.
  double patience() const;

 private:
  struct Run {
    Reply reply;
    double allowed;
  };

  Respondent& respondent_;
  double timeout_;
  ReplyReader reader_;
  std::unordered_map<std::string, Run> runs_;  // by the program's text
};

}  // namespace interpretar::grading
