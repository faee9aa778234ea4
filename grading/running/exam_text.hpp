#pragma once

// An exam's result in words. All but a heading and a headline are whole lines.

#include "grading/running/examination.hpp"

namespace interpretar::grading {

std::string headingOf(const Finding& finding);
std::string evidenceFor(const Finding& finding);
std::string summaryOf(const ExamResult& result);

std::string headlineOf(const Refusal& refusal, const std::string& interpreter);
std::string describe(const Refusal& refusal, const std::string& interpreter);

}  // namespace interpretar::grading
