#pragma once

// --generate, --against and --tests.

#include "cli/console.hpp"
#include "engine/language.hpp"
#include "grading/exam.hpp"
#include "grading/solution.hpp"

namespace interpretar::cli {

Status generate(const engine::Language& language, const Options& options, Console& console);
Status checkInterpreters(const engine::Language& language, const Options& options, Console& console,
                         grading::LoadSolution loadPl);
Status serveSolution(const engine::Language& language, const Options& options);
Status markHomework(const engine::Language& language, const Options& options, Console& console);

std::vector<grading::Question> readOwnPrograms(const engine::Language& language,
                                               const engine::Settings& settings,
                                               const grading::Course& course,
                                               const std::string& path);

}  // namespace interpretar::cli
