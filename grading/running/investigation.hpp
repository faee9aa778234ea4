#pragma once

// From an interpreter's disagreements to a few faults, each with its topic and a short program.

#include "grading/exam.hpp"
#include "grading/running/shrinker.hpp"

namespace interpretar::grading {

struct Disagreement {
  Disagreement(Program shown, const Candidate& candidate);

  Program program;
  std::string got;
  bool takesAnyError;
};

struct Finding {
  std::string topic;
  std::string rule;
  Disagreement first;
  std::vector<Disagreement> alike = {};  // probably of the same fault
  bool varies = false;                   // it was right when asked again
};

// Goes through the exam in order, and keeps each disagreement that no earlier one explains.
class Investigation {
 public:
  Investigation(const Course& course, Candidate& candidate,
                std::span<const Question* const> agreed);

  void investigate(const Question& question);

  std::vector<Finding> findings;

 private:
  Features constructsOf(const Program& program) const;
  bool isExplained(const Question& question, const Program& program) const;
  bool seemsSameFault(const Finding& earlier, const Question& question,
                      const Program& program) const;
  bool noteIfVaries(const Question& question, const Program& program);

  Candidate& candidate_;
  Shrinker shrinker_;
  Features common_;
  Features neverWorked_;  // of the fixed programs so far
  Suspects suspects_;
  std::set<std::string> rulesShown_;
  std::size_t randomShrunk_ = 0;
  bool hasFixedProgramFailed_ = false;
};

}  // namespace interpretar::grading
