#include "cli/languages/firstorder.hpp"

#include "cli/engines.hpp"
#include "eval/firstorder/fast/evaluator.hpp"
#include "eval/firstorder/fast/resolver.hpp"
#include "eval/firstorder/rules.hpp"
#include "eval/racket/number_text.hpp"
#include "grammar/firstorder/read.hpp"

namespace interpretar::cli {
namespace {

class FirstOrderInterpreter final : public Interpreter {
 public:
  bool read(Parsing& parsing) override { return (program_ = firstorder::read(parsing)) != nullptr; }
  void outline(Outline& outline, Run& /*run*/) override { firstorder::outline(*program_, outline); }
  void check(Run& run) override { resolve(functions(), program_->body, run.space).check(); }

  void run(Run& run) override {
    const firstorder::Functions all = functions();
    run.output.answer(racket::number::toString(evaluate(
        run, [&](rules::Tracing tracing) { return evaluateByRules(all, program_->body, tracing); },
        [&] { return firstorder::evaluate(resolve(all, program_->body, run.space).main); })));
  }

 private:
  firstorder::Functions functions() {
    if (!program_->isBare) definitions_ = program_->definitions;
    return firstorder::Functions(definitions_);
  }

  const firstorder::Program* program_ = nullptr;
  std::span<const firstorder::Definition> definitions_;
};

}  // namespace

Language firstorderLanguage() {
  return {.name = "firstorder",
          .title = "the first-order language",
          .example = "{define {[fun square (x) = {x * x}]} for {square (12)}}",
          .howToDefine = "A bare expression may call the functions of the last program.",
          .grammarReport = firstorder::grammarReport,
          .start = startInterpreter<FirstOrderInterpreter>,
          .hasRules = true};
}

}  // namespace interpretar::cli
