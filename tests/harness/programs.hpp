#pragma once

#include <string>

namespace interpretar::test {

// Inside a property: a program of melon, lambda, firstorder or flang. Most give a value; the others
// meet every kind of error that the language has, and a few never end.
std::string anyProgram(const std::string& language);

}  // namespace interpretar::test
