#pragma once

#include <memory>

#include "grading/course.hpp"

namespace interpretar::grading::lambda {

std::unique_ptr<Course> course(Standard standard);

Topics topics();
Generator generator(Standard standard);
std::optional<Program> solve(std::string text, Standard standard);

}  // namespace interpretar::grading::lambda
