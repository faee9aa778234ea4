#pragma once

// The interpreter that is being checked: a shell command, which is run once for each program.

#include <span>
#include <string>
#include <unordered_map>

#include "grading/running/reply.hpp"
#include "support/process/jobs.hpp"

namespace interpretar::grading {

class Candidate {
 public:
  Candidate(std::string command, const Course& course, JobLimits limits)
      : command_(std::move(command)), course_(course), limits_(limits), reader_(course) {}

  // Runs a probe, and learns how the command prints its value.
  ProcessResult probe(const Program& program);

  // Runs the programs that it has not answered yet.
  void ask(std::span<const Program* const> programs, const Progress& progress = {});
  const Reply& replyTo(const Program& program) const { return runs_.at(program.text).reply; }
  bool agreesOn(const Program& program) const { return reader_.agrees(program, replyTo(program)); }
  std::string errorKindOn(const Program& program) const {
    return reader_.errorKindIn(replyTo(program));
  }

  // After one hang, later runs get a shorter timeout, or the check would take very long. This runs
  // the given programs with the full timeout. If one of them then ends, it returns false and
  // forgets all the shortened runs.
  bool confirmHangs(std::span<const Program* const> programs);

  const ReplyReader& reader() const { return reader_; }
  std::size_t jobs() const { return limits_.jobs; }

 private:
  struct Run {
    Reply reply;
    bool timedOut;
    bool wasCutShort;
  };

  Job jobFor(const Program& program, double seconds) const;
  double timeAllowed() const;
  void record(const Program& program, const ProcessResult& result, double allowed);

  std::string command_;
  const Course& course_;
  JobLimits limits_;
  ReplyReader reader_;
  std::unordered_map<std::string, Run> runs_;  // by the program's text
  double slowest_ = 0;                         // of the runs that ended
  bool hasHung_ = false;
  bool mayCutShort_ = true;
};

}  // namespace interpretar::grading
