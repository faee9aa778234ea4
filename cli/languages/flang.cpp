#include "cli/languages/flang.hpp"

#include "eval/flang/fast/evaluator.hpp"
#include "eval/flang/fast/resolver.hpp"
#include "eval/flang/fast/substitution.hpp"
#include "eval/flang/printer.hpp"
#include "grammar/flang/read.hpp"

namespace interpretar::cli {
namespace {

using flang::Level;
using flang::Model;

Model modelNamed(std::string_view name) {
  if (name == "subst") return Model::Subst;
  return name == "dynamic" ? Model::Dynamic : name == "lazy" ? Model::Lazy : Model::Env;
}

Level levelNamed(std::string_view name) {
  return name == "ae" ? Level::Ae : name == "wae" ? Level::Wae : Level::Flang;
}

class FlangInterpreter final : public Interpreter {
 public:
  explicit FlangInterpreter(const Options& options)
      : model_(options.choices.at("--model")), level_(levelNamed(options.choices.at("--level"))) {}

  bool read(Parsing& parsing) override {
    return (program_ = flang::read(parsing, level_)) != nullptr;
  }
  void outline(Outline& outline, Run& /*run*/) override { flang::outline(*program_, outline); }
  void check(Run& run) override { resolve(program_, modelNamed(model_), run).check(); }

  std::vector<std::string_view> variants() const override {
    if (model_ == "all") return {"env", "subst", "dynamic", "lazy"};
    return Interpreter::variants();
  }

  void run(Run& run) override {
    const Model model = modelNamed(run.variant.empty() ? model_ : run.variant);
    run.output.answer(flang::show(model == Model::Subst
                                      ? evaluateBySubstitution(program_, run)
                                      : flang::evaluate(resolve(program_, model, run).main)));
  }

 private:
  std::string model_;
  Level level_;
  const flang::Expr* program_ = nullptr;
};

}  // namespace

Language flangLanguage() {
  return {.name = "flang",
          .title = "FLANG",
          .example = "{with {square {fun {x} {* x x}}} {call square 12}}",
          .grammarReport = flang::grammarReport,
          .start = startInterpreter<FlangInterpreter>,
          .choices = {{"--model", "How to evaluate", {"env", "subst", "dynamic", "lazy", "all"}},
                      {"--level", "Which forms exist", {"flang", "wae", "ae"}}}};
}

}  // namespace interpretar::cli
