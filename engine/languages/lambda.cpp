#include "engine/languages/lambda.hpp"

#include "engine/evaluators.hpp"
#include "engine/kept_definitions.hpp"
#include "eval/lambda/fast/evaluator.hpp"
#include "eval/lambda/fast/resolver.hpp"
#include "eval/lambda/notation.hpp"
#include "eval/lambda/printer.hpp"
#include "eval/lambda/rules.hpp"
#include "grading/lambda/course.hpp"
#include "grammar/lambda/read.hpp"
#include "support/enumeration.hpp"
#include "typecheck/lambda.hpp"

namespace interpretar::engine {
namespace {

class LambdaInterpreter final : public Interpreter {
 public:
  bool read(Parsing& parsing) override { return (program_ = lambda::read(parsing)) != nullptr; }
  void outline(Outline& outline, Run& /*run*/) override { lambda::outline(*program_, outline); }
  void check(Run& run) override { type(run); }
  std::string type(Run& run) override { return inferType(*program_, kept_.programs(), run.trace); }

  void run(Run& run) override {
    while (run.keepsLets && program_->defines.empty() &&
           formOf<lambda::Let>(program_->expr) != nullptr) {
      const lambda::Let& let = *formOf<lambda::Let>(program_->expr);
      program_ = run.space.arena.make<lambda::Program>(let.definition, let.name.symbol);
      answer(run);
      program_ = run.space.arena.make<lambda::Program>(let.body, Symbol());
    }
    answer(run);
  }

  void explainError(Diagnostic& error, Run& run) override {
    if (isTyped_)
      rules::replayByRules(error, run.trace, {lambda::Notation::kCallPattern, showBriefly},
                           std::bind_front(&LambdaInterpreter::byRules, this));
  }

  ShownBindings definitions() const override { return kept_.shownBy(showBriefly); }

  std::vector<Symbol> builtInNames() const override {
    std::vector<Symbol> names;
    for (const lambda::BuiltIn each : everyValue<lambda::BuiltIn>())
      names.emplace_back(nameOf(each));
    return names;
  }

 private:
  static std::string showBriefly(rt::Value value) {
    return abbreviate(lambda::show(value), kTraceWidth);
  }

  rt::Value byRules(rules::Tracing tracing) {
    return evaluateByRules(*program_, kept_.remadeBy(defineByRules).values(), tracing);
  }

  void answer(Run& run) {
    isTyped_ = false;
    const std::string type = inferType(*program_, kept_.programs());
    isTyped_ = true;
    const rt::Value value = evaluate(run, std::bind_front(&LambdaInterpreter::byRules, this),
                                     [&] { return lambda::evaluate(resolve(run.space).main); });
    std::string shown = lambda::show(value);
    if (const Symbol name = program_->defines; !name.empty()) {
      kept_.add(program_, {{name, value}});
      shown = formatted("{} = {}", name.text(), shown);
    }
    run.reporter.send(Answer{std::move(shown), type});
  }

  static rt::Definitions defineByRules(const lambda::Program& program,
                                       const rt::Definitions& earlier) {
    return {{program.defines, evaluateByRules(program, earlier, {})}};
  }

  // Code runs faster if it never meets a lazy function. When the first one appears, the definitions
  // kept so far must be resolved again, because it may be passed to them.
  rt::Resolved resolve(rt::Workspace& space) {
    if (kept_.programs().empty()) isAllEager_ = true;
    if (isAllEager_) {
      if (const auto resolved = resolveIfEager(*program_, kept_.values(), space)) return *resolved;
      kept_ = kept_.remadeBy([&](const lambda::Program& program, const rt::Definitions& earlier) {
        return rt::Definitions{
            {program.defines, lambda::evaluate(lambda::resolve(program, earlier, space).main)}};
      });
      isAllEager_ = false;
    }
    return lambda::resolve(*program_, kept_.values(), space);
  }

  const lambda::Program* program_ = nullptr;
  KeptDefinitions<lambda::Program> kept_;
  bool isAllEager_ = true;
  bool isTyped_ = false;  // the rules run only well-typed programs
};

}  // namespace

Language lambdaLanguage() {
  return {.name = "lambda",
          .title = "the typed lambda calculus",
          .example = "let twice = lambda f.lambda x.(f (f x)) in (twice (plus 3) 1) end;",
          .howToDefine = "A let with no `in` keeps its definition:  let id = lambda x.x",
          .parser = views::ownParser<lambda::grammarFile, lambda::grammarReport,
                                     lambda::scannerFile, lambda::scannerReport>,
          .classifyTokens = lambda::classifyTokens,
          .start = startInterpreter<LambdaInterpreter>,
          .hasTypes = true,
          .hasRules = true,
          .course = [](const Settings&, grading::Standard standard) {
            return grading::lambda::course(standard);
          }};
}

}  // namespace interpretar::engine
