#include "engine/languages/flang.hpp"

#include "engine/evaluators.hpp"
#include "eval/flang/fast/evaluator.hpp"
#include "eval/flang/fast/resolver.hpp"
#include "eval/flang/fast/substitution.hpp"
#include "eval/flang/notation.hpp"
#include "eval/flang/printer.hpp"
#include "eval/flang/rules.hpp"
#include "eval/runtime/silent_output.hpp"
#include "grading/flang/course.hpp"
#include "grammar/flang/read.hpp"
#include "grammar/sexpr/lexeme.hpp"
#include "support/enumeration.hpp"

namespace interpretar::engine {
namespace {

using flang::Level;
using flang::Model;

constexpr std::string_view kAllModels = "all";

// The default comes first.
template <class Enum>
std::vector<std::string> wordsFor(Enum byDefault) {
  std::vector<std::string> words{std::string(nameOf(byDefault))};
  for (const Enum each : everyValue<Enum>()) {
    if (each != byDefault) words.emplace_back(nameOf(each));
  }
  return words;
}

class FlangInterpreter final : public Interpreter {
 public:
  explicit FlangInterpreter(const Settings& settings)
      : model_(settings.choices.at("model")),
        level_(*valueNamed<Level>(settings.choices.at("level"))) {}

  bool read(Parsing& parsing) override {
    return (program_ = flang::read(parsing, level_)) != nullptr;
  }
  void outline(Outline& outline, Run& /*run*/) override { flang::outline(*program_, outline); }
  void check(Run& run) override { resolve(program_, modelOf(run), run.space).check(); }

  std::vector<std::string_view> models() const override {
    if (model_ != kAllModels) return Interpreter::models();
    std::vector<std::string_view> names;
    for (const Model each : everyValue<Model>()) names.push_back(nameOf(each));
    return names;
  }

  void run(Run& run) override {
    const Model model = modelOf(run);
    flang::CaptureWarning warning(run.output);
    run.output.answer(flang::show(evaluate(
        run,
        [&](rules::Tracing tracing) { return evaluateByRules(program_, model, warning, tracing); },
        [&] {
          return model == Model::Subst ? evaluateBySubstitution(program_, warning)
                                       : flang::evaluate(resolve(program_, model, run.space).main);
        })));
  }

  void explainError(Diagnostic& error, Run& run) override {
    rt::SilentOutput silence;
    flang::CaptureWarning warning(silence);
    rules::replayByRules(
        error, run.trace, {flang::Notation::kCallPattern, flang::showBriefly},
        [&](rules::Tracing tracing) { evaluateByRules(program_, modelOf(run), warning, tracing); });
  }

 private:
  // With "all", --check uses the default model.
  Model modelOf(const Run& run) const {
    return valueNamed<Model>(run.model.empty() ? model_ : run.model).value_or(Model::Env);
  }

  std::string model_;
  Level level_;
  const flang::Expr* program_ = nullptr;
};

std::unique_ptr<grading::Course> flangCourse(const Settings& settings, grading::Standard standard) {
  const auto model = valueNamed<Model>(settings.choices.at("model"));
  if (!model) throw SettingsError("--against and --generate take one --model, not all");
  return grading::flang::course(
      {standard, *model, *valueNamed<Level>(settings.choices.at("level"))});
}

}  // namespace

Language flangLanguage() {
  std::vector<std::string> models = wordsFor(Model::Env);
  models.emplace_back(kAllModels);
  return {
      .name = "flang",
      .title = "FLANG",
      .example = "{with {square {fun {x} {* x x}}} {call square 12}}",
      .parser = views::ownParser<flang::grammarReport, sexpr::scannerFile, sexpr::scannerReport>,
      .start = startInterpreter<FlangInterpreter>,
      .choices = {{"model", "How to evaluate", models},
                  {"level", "Which forms exist", wordsFor(Level::Flang)}},
      .hasRules = true,
      .course = flangCourse};
}

}  // namespace interpretar::engine
