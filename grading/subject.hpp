#pragma once

// The interpreter under examination: a shell command, run once for each program.

#include <span>
#include <string>
#include <unordered_map>

#include "grading/reply.hpp"
#include "support/jobs.hpp"

namespace interpretar::grading {

class Subject {
 public:
  Subject(std::string command, const Course& course, Running running)
      : command_(std::move(command)), course_(course), running_(running), reader_(course) {}

  // Runs a probe, and learns how the command prints its value.
  Ending probe(const Program& program);

  // Runs those that it has not yet answered.
  void ask(std::span<const Program* const> programs, const Progress& progress = {});
  const Reply& replyTo(const Program& program) const { return runs_.at(program.text).reply; }
  bool agreesOn(const Program& program) const { return reader_.agrees(program, replyTo(program)); }
  std::string complaintOn(const Program& program) const {
    return reader_.complaintIn(replyTo(program));
  }

  // An interpreter that has hung once would cost the whole timeout again and again, so later runs
  // are cut short. This gives these programs the whole of it. If one then ends, it gives false, and
  // forgets all the runs that were cut.
  bool confirmHangs(std::span<const Program* const> programs);

  const ReplyReader& reader() const { return reader_; }
  std::size_t jobs() const { return running_.jobs; }

 private:
  struct Run {
    Reply reply;
    bool timedOut;
    bool wasCutShort;
  };

  Job jobFor(const Program& program, double seconds) const;
  double patience() const;
  void record(const Program& program, const Ending& ending, double allowed);

  std::string command_;
  const Course& course_;
  Running running_;
  ReplyReader reader_;
  std::unordered_map<std::string, Run> runs_;  // by the program's text
  double slowest_ = 0;                         // of the runs that ended
  bool hasHung_ = false;
  bool mayCutShort_ = true;
};

}  // namespace interpretar::grading
