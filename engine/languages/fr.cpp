#include "engine/languages/fr.hpp"

#include "eval/fr/evaluator.hpp"
#include "eval/fr/host.hpp"
#include "eval/runtime/call_stack.hpp"
#include "grading/fr/course.hpp"
#include "grammar/fr/read.hpp"
#include "grammar/fr/words.hpp"
#include "grammar/sexpr/lexeme.hpp"
#include "grammar/sexpr/token_classes.hpp"
#include "support/enumeration.hpp"

namespace interpretar::engine {
namespace {

class FrInterpreter final : public Interpreter {
 public:
  explicit FrInterpreter(const Settings& settings)
      : reader_(valueNamed<fr::Edition>(settings.choices.at("edition"))) {}

  bool read(Parsing& parsing) override {
    program_ = reader_.read(parsing);
    return program_.form != nullptr;
  }

  void outline(Outline& outline, Run& /*run*/) override { fr::outline(program_, outline); }
  void check(Run& run) override { host_.check(program_, run); }
  void run(Run& run) override { host_.run(program_, run); }

  void explainError(Diagnostic& error, Run& /*run*/) override {
    if (!rt::leavesRoomToShow(error)) fr::addCalls(error, program_.edition);
  }

  ShownBindings definitions() const override { return host_.definitions(program_.edition); }

  std::vector<Symbol> builtInNames() const override { return fr::termWords(program_.edition); }

 private:
  fr::Reader reader_;
  fr::Program program_;
  fr::Host host_;
};

std::unique_ptr<grading::Course> frCourse(const Settings& settings,
                                          grading::Standard /*standard*/) {
  const auto edition = valueNamed<fr::Edition>(settings.choices.at("edition"));
  return grading::fr::course(edition.value_or(fr::Edition::Of2019));
}

void chooseEdition(Settings& settings, std::span<const std::string_view> solutions) {
  std::string& edition = settings.choices.at("edition");
  if (edition == "auto") edition = nameOf(grading::fr::editionOfSolutions(solutions));
}

}  // namespace

Language frLanguage() {
  return {.name = "fr",
          .title = "FR",
          .example = "(fri (add (zz 1) (qq (zz 1) (zz 2))) null)",
          .howToDefine = "A define is kept:  (define half (qq (zz 1) (zz 2)))",
          .parser = views::ownParser<fr::grammarFile, fr::grammarReport, sexpr::scannerFile,
                                     sexpr::scannerReport>,
          .classifyTokens = sexpr::classifyTokens,
          .start = startInterpreter<FrInterpreter>,
          .choices = {{"edition",
                       "FR's edition; auto detects it from the file's words",
                       {"auto", "2019", "2021"}}},
          .programsShareDefinitions = true,
          .course = frCourse,
          .chooseFor = chooseEdition};
}

}  // namespace interpretar::engine
