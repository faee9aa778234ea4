#pragma once

#include <memory>
#include <string>

#include "grading/course.hpp"
#include "tests/harness/outcome.hpp"

namespace interpretar::test {

std::unique_ptr<grading::Course> courseOf(const std::string& language, const Flags& flags = {});

// Inside a property: a program of melon, lambda, firstorder or flang. Most give a value; the others
// meet every kind of error that the language has, and a few never end.
std::string anyProgram(const std::string& language);

}  // namespace interpretar::test
