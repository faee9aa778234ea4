#pragma once

#include <memory>

#include "ast/flang.hpp"
#include "eval/flang/model.hpp"
#include "grading/course.hpp"

namespace interpretar::grading::flang {

using interpretar::flang::Level;
using interpretar::flang::Model;

// Which of the course's interpreters is meant.
struct Variant {
  Standard standard;
  Model model = Model::Env;
  Level level = Level::Flang;

  // The notes add pairs only to the interpreter that has environments.
  bool hasPairs() const {
    return level == Level::Flang &&
           (standard == Standard::Strict || model == Model::Env || model == Model::Lazy);
  }
};

std::unique_ptr<Course> course(Variant variant);

Topics topics(Variant variant);
Generator generator(Variant variant);
std::optional<Program> solve(std::string text, Variant variant);

}  // namespace interpretar::grading::flang
