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
};

// The ladder, then random programs. A ladder that would crowd those out is thinned evenly.
std::vector<Question> setExam(const Exercises& exercises, ExamPlan plan);

// The same but for errors, whose form no statement fixes, and what else cannot be a test of one
// line.
std::vector<Question> setRacketExam(const Exercises& exercises, ExamPlan plan);

// In their order.
std::vector<std::string> topicsOf(std::span<const Question> exam);

}  // namespace interpretar::grading
