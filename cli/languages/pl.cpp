#include "cli/languages/pl.hpp"

#include "eval/pl/module.hpp"
#include "eval/pl/world.hpp"
#include "grammar/pl/expander/expander.hpp"
#include "grammar/pl/read.hpp"

namespace interpretar::cli {
namespace {

class PlInterpreter final : public Interpreter {
 public:
  explicit PlInterpreter(const Options& options) : expectsTests_(!options.text) {
    start(pl::Dialect::Plain);
  }

  bool read(Parsing& parsing) override { return (file_ = pl::read(parsing)).has_value(); }

  void outline(Outline& outline, Run& run) override {
    pl::Names scratch = names_;
    pl::outline(*expandModule(file_->forms, file_->dialect.value_or(pl::world.dialect), scratch,
                              run.space.arena),
                outline);
  }

  void check(Run& run) override { resolve(run); }

  void run(Run& run) override {
    const bool hadTests = resolve(run).run();
    if (!hadTests && expectsTests_ && !run.atPrompt && !file_->forms.empty())
      run.output.remark("No tests performed!\n");
  }

 private:
  void start(pl::Dialect dialect) {
    names_.clear();
    rt::dynamicScope.restore({});
    pl::world = {};
    pl::world.dialect = dialect;
    pl::world.readData = pl::readText;
    pl::world.specialForms = specialFormNames(dialect);
  }

  pl::ResolvedModule resolve(Run& run) {
    if (file_->dialect && *file_->dialect != pl::world.dialect) start(*file_->dialect);
    pl::world.atPrompt = run.atPrompt;
    // An entry that cannot be expanded defines nothing.
    pl::Names names = names_;
    const pl::Module* module =
        expandModule(file_->forms, pl::world.dialect, names, run.space.arena);
    names_ = std::move(names);
    return {*module, run};
  }

  bool expectsTests_;
  std::optional<pl::File> file_;
  pl::Names names_;
};

}  // namespace

Language plLanguage() {
  return {.name = "pl",
          .title = "#lang pl",
          .example = "(define (square x) (* x x)) (test (square 12) => 144)",
          .howToDefine =
              "A define is kept, and may be repeated. #lang pl lazy starts afresh in that dialect.",
          .grammarReport = pl::grammarReport,
          .start = startInterpreter<PlInterpreter>,
          .programsShareDefinitions = true,
          .errorsAreAnswers = false};
}

}  // namespace interpretar::cli
