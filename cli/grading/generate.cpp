#include "cli/grading/commands.hpp"
#include "engine/output/json.hpp"
#include "grading/exam.hpp"

namespace interpretar::cli {

Status generate(const engine::Language& language, const Options& options, Console& console) {
  const std::unique_ptr<grading::Exercises> exercises =
      language.course != nullptr ? language.course(options.settings, options.grading.standard)
                                 : language.exercises(options.settings);
  const bool isForRacket = exercises->livesInRacket();
  const bool writesTests = isForRacket && !options.json;
  const auto exam =
      (isForRacket ? grading::setRacketExam : grading::setExam)(*exercises, options.grading.plan);
  if (writesTests) console.out(exercises->racketHeader());
  for (const grading::Question& question : exam) {
    const grading::Program& it = question.program;
    console.out(writesTests ? *exercises->asRacketTest(it) + '\n'
                            : engine::asLine({{"program", it.text}, {"answer", it.answer}}));
  }
  console.flush();
  return Status::Success;
}

}  // namespace interpretar::cli
