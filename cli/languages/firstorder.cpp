#include "cli/languages/firstorder.hpp"

#include "eval/firstorder/fast/evaluator.hpp"
#include "eval/firstorder/fast/resolver.hpp"
#include "eval/racket/number_text.hpp"
#include "grammar/firstorder/read.hpp"

namespace interpretar::cli {
namespace {

class FirstOrderInterpreter final : public Interpreter {
 public:
  bool read(Parsing& parsing) override { return (program_ = firstorder::read(parsing)) != nullptr; }
  void outline(Outline& outline, Run& /*run*/) override { firstorder::outline(*program_, outline); }
  void check(Run& run) override { resolve(run).check(); }

  void run(Run& run) override {
    run.output.answer(racket::number::toString(firstorder::evaluate(resolve(run).main)));
  }

 private:
  rt::Resolved resolve(Run& run) {
    if (!program_->isBare) functions_ = program_->definitions;
    return firstorder::resolve(functions_, program_->body, run);
  }

  const firstorder::Program* program_ = nullptr;
  std::span<const firstorder::Definition> functions_;
};

}  // namespace

Language firstorderLanguage() {
  return {.name = "firstorder",
          .title = "the first-order language",
          .example = "{define {[fun square (x) = {x * x}]} for {square (12)}}",
          .howToDefine = "A bare expression may call the functions of the last program.",
          .grammarReport = firstorder::grammarReport,
          .start = startInterpreter<FirstOrderInterpreter>};
}

}  // namespace interpretar::cli
