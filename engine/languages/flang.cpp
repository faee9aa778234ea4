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
#include "grammar/sexpr/token_classes.hpp"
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

// The models differ in just two things: when an operand is evaluated, and what a name stands for.
std::string explainParting(const views::Parting& parting) {
  const auto sideOf = [&](Model model) -> std::optional<std::size_t> {
    for (const std::size_t side : {0, 1}) {
      if (parting.runs[side]->model == nameOf(model)) return side;
    }
    return std::nullopt;
  };
  const auto otherName = [&](std::size_t side) { return parting.runs[1 - side]->model; };
  const auto stepOf = [&](std::size_t side) {
    return parting.runs[side]->steps[parting.steps[side]];
  };
  if (const auto lazy = sideOf(Model::Lazy)) {
    const RecordedStep eager = stepOf(1 - *lazy);
    if (eager.isEvaluation() && eager.span != stepOf(*lazy).span)
      return formatted(
          "{} evaluates the operand {} at once. lazy keeps it for later, and evaluates it only if "
          "its value is needed.",
          otherName(*lazy), summarise(eager.span));
  }
  const std::string name = summarise(stepOf(0).span);
  if (const auto dynamic = sideOf(Model::Dynamic)) {
    return formatted(
        "dynamic looks {} up in the environment of the call. {}", name,
        sideOf(Model::Subst)
            ? "subst has no environment: it replaced the name, or left it free, before the call."
            : formatted("{} looks it up in the environment where the function was written.",
                        otherName(*dynamic)));
  }
  return formatted(
      "{0} is free in a function. subst has put that function under a binding of {0}, which has "
      "captured it. "
      "{1} keeps the function's own environment, where {0} has no binding.",
      name, otherName(sideOf(Model::Subst).value_or(0)));
}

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
  return {.name = "flang",
          .title = "FLANG",
          .example = "{with {square {fun {x} {* x x}}} {call square 12}}",
          .parser = views::ownParser<flang::grammarFile, flang::grammarReport, sexpr::scannerFile,
                                     sexpr::scannerReport>,
          .classifyTokens = sexpr::classifyTokens,
          .start = startInterpreter<FlangInterpreter>,
          .choices = {{"model", "How to evaluate", models},
                      {"level", "Which forms exist", wordsFor(Level::Flang)}},
          .hasRules = true,
          .explainParting = explainParting,
          .course = flangCourse};
}

}  // namespace interpretar::engine
