#pragma once

// From an interpreter's disagreements to a few faults, each with its topic and a short program.

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "grading/exam.hpp"
#include "grading/running/candidate.hpp"

namespace interpretar::grading {

struct Finding {
  std::string topic;
  std::string rule;
  Program program;
  std::string got;
  bool takesAnyError = false;
};

struct TopicResult {
  enum class Verdict {
    Passed,
    Failed,
    Undecided,  // some of its programs disagree, but because of a fault in another topic
  };
  std::string name;
  Verdict verdict = Verdict::Passed;
};

// The command could not answer the simplest program.
struct Refusal {
  Finding finding;
  std::vector<std::string> printed;  // its last lines
};

struct ExamResult {
  std::size_t programs = 0;
  std::size_t agreed = 0;
  std::vector<TopicResult> topics = {};
  std::vector<Finding> findings = {};
  std::optional<Refusal> refusal = {};  // then every topic has failed
};

// `progress` is told of the exam's runs, and then of each disagreement that has been investigated.
ExamResult examine(const std::string& command, const Course& course, std::span<const Question> exam,
                   JobLimits limits, const Progress& progress);

}  // namespace interpretar::grading
