#include "engine/languages/melon.hpp"

#include "engine/evaluators.hpp"
#include "engine/kept_definitions.hpp"
#include "eval/melon/fast/evaluator.hpp"
#include "eval/melon/fast/resolver.hpp"
#include "eval/melon/hints.hpp"
#include "eval/melon/notation.hpp"
#include "eval/melon/printer.hpp"
#include "eval/melon/rules.hpp"
#include "grading/melon/course.hpp"
#include "grammar/melon/builder.hpp"
#include "grammar/melon/habits.hpp"
#include "grammar/melon/read.hpp"
#include "typecheck/melon.hpp"
#include "typecheck/melon/coverage.hpp"

namespace interpretar::engine {
namespace {

class MelonInterpreter final : public Interpreter {
 public:
  bool read(Parsing& parsing) override { return (program_ = melon::read(parsing)) != nullptr; }
  void outline(Outline& outline, Run& /*run*/) override { melon::outline(*program_, outline); }

  void check(Run& run) override {
    checkNames(run);
    for (const Diagnostic& warning : checkClauses(*program_)) run.output.report(warning);
  }

  std::string type(Run& run) override {
    checkNames(run);
    return withHints([&] { return melon::inferType(*program_, kept_.programs(), run.trace); });
  }

  void run(Run& run) override {
    while (run.keepsLets && !program_->isDefinition &&
           formOf<melon::Let>(program_->expr) != nullptr) {
      const melon::Let& let = *formOf<melon::Let>(program_->expr);
      melon::Builder builder(run.space.arena);
      builder.definition(program_->expr->span, let.pattern, let.definition);
      program_ = builder.result;
      answer(run);
      builder.program(let.body);
      program_ = builder.result;
    }
    answer(run);
  }

  void explainError(Diagnostic& error, Run& run) override {
    const auto show = [](rt::Value it) { return melon::asArgument(melon::showBriefly(it)); };
    rules::replayByRules(error, run.trace, {melon::Notation::kCallPattern, show},
                         std::bind_front(&MelonInterpreter::byRules, this));
  }

  ShownBindings definitions() const override { return kept_.shownBy(melon::showBriefly); }
  std::vector<Symbol> builtInNames() const override { return {Symbol("true"), Symbol("false")}; }

 private:
  rt::Value byRules(rules::Tracing tracing) {
    return evaluateByRules(*program_, kept_.remadeBy(defineByRules).values(), tracing);
  }

  void answer(Run& run) {
    const auto fast = [&] {
      return melon::evaluate(resolve(*program_, kept_.values(), run.space).main);
    };
    const rt::Value value = withHints(
        [&] { return evaluate(run, std::bind_front(&MelonInterpreter::byRules, this), fast); });
    if (!program_->isDefinition) return run.output.answer(melon::show(value));
    const rt::Definitions made = definitionsOf(*program_, value);
    kept_.add(program_, made);
    for (const auto& [name, each] : made)
      run.output.answer(formatted("{} = {}", name.text(), melon::show(each)));
  }

  void checkNames(Run& run) {
    withHints([&] { melon::resolve(*program_, kept_.values(), run.space).check(); });
  }

  // A definition evaluates to the list of its variables' values.
  static rt::Definitions definitionsOf(const melon::Program& program, rt::Value list) {
    rt::Definitions made;
    for (const Symbol name : variablesOf(formOf<melon::Let>(program.expr)->pattern)) {
      made.push_back({name, list.asPair().head});
      list = list.asPair().tail;
    }
    return made;
  }

  static rt::Definitions defineByRules(const melon::Program& program,
                                       const rt::Definitions& earlier) {
    return definitionsOf(program, evaluateByRules(program, earlier, {}));
  }

  template <class Stage>
  auto withHints(Stage stage) -> decltype(stage()) {
    try {
      return stage();
    } catch (Failure& failure) {
      if (!melon::addHabitHint(failure.diagnostic)) melon::addHints(failure.diagnostic, *program_);
      throw;
    }
  }

  const melon::Program* program_ = nullptr;
  KeptDefinitions<melon::Program> kept_;
};

}  // namespace

Language melonLanguage() {
  return {.name = "melon",
          .title = "MeLón",
          .example = "let f = fun 0 -> 1 | n -> n * f (n - 1) nuf in f 20 tel",
          .howToDefine = "A let with no `in` keeps its definition:  let x = 2",
          .parser = views::ownParser<melon::grammarFile, melon::grammarReport, melon::scannerFile,
                                     melon::scannerReport>,
          .classifyTokens = melon::classifyTokens,
          .start = startInterpreter<MelonInterpreter>,
          .messageLanguage = MessageLanguage::Spanish,
          .hasTypes = true,
          .hasRules = true,
          .course = [](const Settings&, grading::Standard standard) {
            return grading::melon::course(standard);
          }};
}

}  // namespace interpretar::engine
