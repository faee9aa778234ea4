#pragma once

// Gives an interpreter an exam.

#include "grading/running/investigation.hpp"

namespace interpretar::grading {

struct TopicResult {
  enum class Verdict {
    Passed,
    Failed,
    Undecided,  // some of its programs disagree, but because of a fault in another topic
  };
  std::string name;
  Verdict verdict = Verdict::Passed;
};

// It cannot answer at all.
struct Refusal {
  std::string why;  // it follows the interpreter's name
  std::optional<Disagreement> example = {};
  std::string details = {};  // whole lines
};

struct ExamResult {
  std::size_t programs = 0;
  std::size_t agreed = 0;
  std::vector<TopicResult> topics = {};
  std::vector<Finding> findings = {};
  std::optional<Refusal> refusal = {};  // then every topic has failed
  std::size_t cutShort = 0;             // see Candidate::sit
  std::string advice = {};
};

// `progress` is told of the exam's runs, and then of each disagreement that has been investigated.
ExamResult examine(const std::function<std::unique_ptr<Respondent>()>& start, const Course& course,
                   std::span<const Question> exam, double timeout, const Progress& progress);

}  // namespace interpretar::grading
