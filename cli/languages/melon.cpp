#include "cli/languages/melon.hpp"

#include "eval/melon/fast/evaluator.hpp"
#include "eval/melon/fast/resolver.hpp"
#include "eval/melon/hints.hpp"
#include "eval/melon/printer.hpp"
#include "grammar/melon/read.hpp"
#include "typecheck/melon.hpp"

namespace interpretar::cli {
namespace {

class MelonInterpreter final : public Interpreter {
 public:
  bool read(Parsing& parsing) override { return (program_ = melon::read(parsing)) != nullptr; }
  void outline(Outline& outline, Run& /*run*/) override { melon::outline(*program_, outline); }
  void check(Run& run) override { melon::resolve(*program_, kept_, run).check(); }

  std::string type(Run& run) override {
    rt::Context untraced{run.space, run.output};
    melon::resolve(*program_, kept_, untraced).check();
    return withHints([&] { return melon::inferType(*program_, definitions_, run.trace); });
  }

  void run(Run& run) override {
    rt::Value value =
        withHints([&] { return melon::evaluate(melon::resolve(*program_, kept_, run).main); });
    if (!program_->isDefinition) return run.output.answer(melon::show(value));
    definitions_.push_back(program_);
    for (const Symbol name : variablesOf(formOf<melon::Let>(program_->expr)->pattern)) {
      kept_.push_back({name, value.asPair().head});
      run.output.answer(formatted("{} = {}", name.text(), melon::show(kept_.back().value)));
      value = value.asPair().tail;
    }
  }

 private:
  template <class Stage>
  auto withHints(Stage stage) -> decltype(stage()) {
    try {
      return stage();
    } catch (Failure& failure) {
      melon::addPrecedenceHint(failure.diagnostic, *program_);
      throw;
    }
  }

  const melon::Program* program_ = nullptr;
  rt::Definitions kept_;
  std::vector<const melon::Program*> definitions_;
};

}  // namespace

Language melonLanguage() {
  return {.name = "melon",
          .title = "MeLón",
          .example = "let f = fun 0 -> 1 | n -> n * f (n - 1) nuf in f 20 tel",
          .howToDefine = "A let with no `in` keeps its definition:  let x = 2",
          .grammarReport = melon::grammarReport,
          .start = startInterpreter<MelonInterpreter>,
          .tongue = Tongue::Spanish,
          .hasTypes = true};
}

}  // namespace interpretar::cli
