#include "playground/client/solution_check.hpp"

#include "eval/runtime/limits/limits.hpp"
#include "eval/runtime/limits/memory_budget.hpp"
#include "grading/running/exam_text.hpp"
#include "grading/running/solution_file.hpp"
#include "playground/host/host.hpp"
#include "support/glance.hpp"

namespace interpretar::playground {
namespace {

std::unique_ptr<grading::Course> courseFor(const engine::Language& language,
                                           const Request& request) {
  engine::Settings settings = language.complete({.choices = request.options});
  if (settings.choices.contains("model") && settings.choices["model"] == "all")
    settings.choices.erase("model");
  return language.course(language.complete(settings), grading::Standard::Specification);
}

}  // namespace

bool holdsSolution(const engine::Language& language, const Request& request) {
  if (language.course == nullptr || sexpr::languageOf(request.files.at(0).text) != "pl")
    return false;
  const std::optional<grading::Homework> homework = courseFor(language, request)->homework();
  return homework && homework->language == "pl";
}

engine::Status checkSolution(const engine::Language& language, const engine::Language& pl,
                             const Request& request) {
  constexpr double kSecondsForAProgram = 1;
  const File& file = request.files.at(0);
  const auto course = courseFor(language, request);
  rt::setLastResort([](Diagnostic (*describe)()) {
    rt::stopUsingMalloc();
    host::call({"write", "err", describe().headline + '\n'});
  });
  const auto start = [&] {
    return fileRespondent({file.name, file.text}, *course->homework(), kSecondsForAProgram,
                          pl.loadSolution);
  };
  // The page gives up on an engine that is silent for long.
  const auto showLife = [](std::size_t /*done*/, std::size_t /*total*/) {
    host::call({"write", "out", ""});
  };
  const grading::ExamResult result =
      examine(start, *course, setExam(*course, {}), kSecondsForAProgram, showLife);
  if (result.refusal) {
    host::call({"write", "err", describe(*result.refusal, file.name)});
    return engine::Status::Refused;
  }
  std::string text;
  for (const grading::Finding& it : result.findings) text += headingOf(it) + '\n' + evidenceFor(it);
  host::call({"write", "out", text + summaryOf(result)});
  return result.agreed == result.programs ? engine::Status::Success : engine::Status::Error;
}

}  // namespace interpretar::playground
