#include "engine/languages/firstorder.hpp"

#include "engine/evaluators.hpp"
#include "eval/firstorder/fast/evaluator.hpp"
#include "eval/firstorder/fast/resolver.hpp"
#include "eval/firstorder/notation.hpp"
#include "eval/firstorder/rules.hpp"
#include "eval/firstorder/tests.hpp"
#include "eval/racket/number_text.hpp"
#include "grading/firstorder/course.hpp"
#include "grammar/firstorder/read.hpp"
#include "grammar/sexpr/lexeme.hpp"
#include "grammar/sexpr/token_classes.hpp"

namespace interpretar::engine {
namespace {

class FirstOrderInterpreter final : public Interpreter {
 public:
  bool read(Parsing& parsing) override {
    const auto entry = reader_.read(parsing);
    if (entry) entry_ = *entry;
    return entry.has_value();
  }

  void outline(Outline& outline, Run& /*run*/) override { firstorder::outline(program(), outline); }

  void check(Run& run) override {
    if (entry_.test && !entry_.test->expected) return;  // the test expects an error
    resolve(functions(), program().body, run.space).check();
  }

  void run(Run& run) override {
    if (entry_.test)
      return runTest(
          *entry_.test, [&] { return valueOfProgram(run); }, score_, run);
    run.output.answer(racket::number::toString(valueOfProgram(run)));
  }

  void explainError(Diagnostic& error, Run& run) override {
    rules::replayByRules(
        error, run.trace, {firstorder::Notation::kCallPattern, firstorder::showBriefly},
        [&](rules::Tracing tracing) { evaluateByRules(functions(), program().body, tracing); });
  }

  ShownBindings definitions() const override {
    ShownBindings shown;
    for (const firstorder::Definition& it : definitions_)
      shown.push_back({std::string(it.name.symbol.text()), summarise(it.span)});
    return shown;
  }

  void finish(rt::Output& output) override {
    if (reader_.skippedForms > 0) {
      output.remark(formatted(
          "note: our evaluator ran this file's tests of `run`; its Plait code was skipped ({}, {} "
          "among them). To test your `run`, use --against FILE\n",
          counted(reader_.skippedForms, "form"), counted(reader_.skippedTests, "other test")));
    }
    if (!score_.summarise(output) && reader_.skippedForms > 0)
      output.remark("No tests performed!\n");
  }

 private:
  const firstorder::Program& program() const {
    if (entry_.syntaxError) fail(*entry_.syntaxError);
    return *entry_.program;
  }

  firstorder::Functions functions() {
    if (!program().isBare || entry_.test) definitions_ = program().definitions;
    return firstorder::Functions(definitions_);
  }

  rt::Value valueOfProgram(Run& run) {
    const firstorder::Functions all = functions();
    const firstorder::Expr* body = program().body;
    return evaluate(
        run, [&](rules::Tracing tracing) { return evaluateByRules(all, body, tracing); },
        [&] { return firstorder::evaluate(resolve(all, body, run.space).main); });
  }

  firstorder::Reader reader_;
  firstorder::Entry entry_;
  racket::Score score_;
  std::span<const firstorder::Definition> definitions_;
};

}  // namespace

Language firstorderLanguage() {
  return {.name = "firstorder",
          .title = "the first-order language",
          .example = "{define {[fun square (x) = {x * x}]} for {square (12)}}",
          .howToDefine = "A bare expression may call the functions of the last program.",
          .parser = views::ownParser<firstorder::grammarFile, firstorder::grammarReport,
                                     sexpr::scannerFile, sexpr::scannerReport>,
          .classifyTokens = sexpr::classifyTokens,
          .start = startInterpreter<FirstOrderInterpreter>,
          .hasRules = true,
          .course = [](const Settings&, grading::Standard standard) {
            return grading::firstorder::course(standard);
          }};
}

}  // namespace interpretar::engine
