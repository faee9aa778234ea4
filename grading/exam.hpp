#pragma once

// Choosing the programs. The same count and seed give the same ones on every machine.

#include <span>
#include <string>
#include <vector>

#include "grading/course.hpp"

namespace interpretar::grading {

struct Question {
  std::string topic;
  std::string rule;
  Program program;
  bool isRandom = false;
  bool isInstructors = false;  // it is a topic of its own
};

// The fixed programs of each topic, then random ones. If the fixed ones would leave no room for
// those, each topic loses some.
std::vector<Question> setExam(const Course& course, ExamPlan plan);

// The same, without errors (no specification fixes their form) and without any program that cannot
// be a one-line test.
std::vector<Question> setRacketExam(const Course& course, ExamPlan plan);

// Lists the topics in the order of the exam.
std::vector<std::string> topicsOf(std::span<const Question> exam);

}  // namespace interpretar::grading
