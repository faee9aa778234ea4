#pragma once

// From an interpreter's disagreements to a few faults, each with its topic and a short program.

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "grading/exam.hpp"
#include "grading/subject.hpp"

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
    Undecided,  // some of its programs disagree, but for a fault that another topic has
  };
  std::string name;
  Verdict verdict = Verdict::Passed;
};

// The command could not answer the simplest program.
struct Refusal {
  Finding finding;
  std::vector<std::string> printed;  // its last lines
};

struct Diagnosis {
  std::size_t programs = 0;
  std::size_t agreed = 0;
  std::vector<TopicResult> topics = {};
  std::vector<Finding> findings = {};
  std::optional<Refusal> refusal = {};  // then every topic has failed
};

// `progress` hears of the exam's runs, and then of the disagreements that have been looked into.
Diagnosis diagnose(const std::string& command, const Course& course, std::span<const Question> exam,
                   Running running, const Progress& progress);

}  // namespace interpretar::grading
