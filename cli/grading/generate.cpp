#include "cli/grading/commands.hpp"
#include "engine/output/json.hpp"
#include "grading/exam.hpp"

namespace interpretar::cli {

Status generate(const engine::Language& language, const Options& options, Console& console) {
  const auto course = language.course(options.settings, options.grading.standard);
  const std::optional<grading::Homework> homework = course->homework();
  const bool writesTests = homework && !options.json;
  const auto exam =
      (homework ? grading::setRacketExam : grading::setExam)(*course, options.grading.plan);
  if (writesTests) console.out(homework->testHeader);
  for (const grading::Question& question : exam) {
    const grading::Program& it = question.program;
    console.out(writesTests ? *course->asRacketTest(it) + '\n'
                            : engine::asLine({{"program", it.text}, {"answer", it.answer}}));
  }
  console.flush();
  return Status::Success;
}

}  // namespace interpretar::cli
