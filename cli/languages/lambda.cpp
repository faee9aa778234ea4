#include "cli/languages/lambda.hpp"

#include "eval/lambda/fast/evaluator.hpp"
#include "eval/lambda/fast/resolver.hpp"
#include "grammar/lambda/read.hpp"
#include "typecheck/lambda.hpp"

namespace interpretar::cli {
namespace {

class LambdaInterpreter final : public Interpreter {
 public:
  bool read(Parsing& parsing) override { return (program_ = lambda::read(parsing)) != nullptr; }
  void outline(Outline& outline, Run& /*run*/) override { lambda::outline(*program_, outline); }
  void check(Run& run) override { type(run); }
  std::string type(Run& run) override { return inferType(*program_, definitions_, run.trace); }

  void run(Run& run) override {
    const std::string type = inferType(*program_, definitions_);
    const rt::Value value = lambda::evaluate(lambda::resolve(*program_, kept_, run).main);
    std::string shown = lambda::show(value);
    if (const Symbol name = program_->defines; !name.empty()) {
      kept_.push_back({name, value});
      definitions_.push_back(program_);
      shown = formatted("{} = {}", name.text(), shown);
    }
    run.answers.typedAnswer(shown, type);
  }

 private:
  const lambda::Program* program_ = nullptr;
  rt::Definitions kept_;
  std::vector<const lambda::Program*> definitions_;
};

}  // namespace

Language lambdaLanguage() {
  return {.name = "lambda",
          .title = "the typed lambda calculus",
          .example = "let twice = lambda f.lambda x.(f (f x)) in (twice (plus 3) 1) end;",
          .howToDefine = "A let with no `in` keeps its definition:  let id = lambda x.x",
          .grammarReport = lambda::grammarReport,
          .start = startInterpreter<LambdaInterpreter>,
          .hasTypes = true};
}

}  // namespace interpretar::cli
