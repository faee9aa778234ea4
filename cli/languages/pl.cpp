#include "cli/languages/pl.hpp"

#include "eval/pl/module.hpp"
#include "eval/pl/world.hpp"
#include "eval/racket/number_text.hpp"
#include "grammar/pl/expander/expander.hpp"
#include "grammar/pl/macros/transformer.hpp"
#include "grammar/pl/read.hpp"
#include "typecheck/pl.hpp"

namespace interpretar::cli {
namespace {

bool areSameNumber(std::string_view a, std::string_view b) {
  const auto x = racket::number::parse(a);
  const auto y = racket::number::parse(b);
  return x && y && racket::number::areSame(*x, *y);
}

class PlInterpreter final : public Interpreter {
 public:
  explicit PlInterpreter(const Options& options)
      : expectsTests_(!options.text), checksTypes_(options.checksTypes) {
    start(pl::Dialect::Plain);
  }

  bool read(Parsing& parsing) override {
    const auto file = pl::read(parsing);
    if (file) file_ = *file;
    return file.has_value();
  }

  void outline(Outline& outline, Run& run) override {
    enterDialect(run);
    pl::outline(*pl::Expander(expander_).expand(file_.forms, run.atPrompt, run.space.arena),
                outline);
  }

  void check(Run& run) override { resolve(run); }

  void run(Run& run) override {
    const bool hadTests = resolve(run).run();
    if (!hadTests && expectsTests_ && !run.atPrompt && !file_.forms.empty())
      run.output.remark("No tests performed!\n");
  }

 private:
  void start(pl::Dialect dialect) {
    expander_ = {dialect, areSameNumber};
    rt::dynamicScope.restore({});
    pl::world = {};
    pl::world.dialect = dialect;
    pl::world.readData = pl::readText;
    pl::world.checkTransformer = pl::macros::checkTransformer;
    pl::world.transform = pl::macros::transform;
    pl::world.specialForms = specialFormNames(dialect);
  }

  void enterDialect(Run& run) {
    if (!file_.dialect || *file_.dialect == pl::world.dialect) return;
    start(*file_.dialect);
    pl::world.prelude = file_.languageLine;
    rt::Context untraced{run.space, run.output};
    pl::world.atPrompt = run.atPrompt;
    pl::ResolvedModule(*expander_.expandPrelude(file_.languageLine, run.space.arena), untraced)
        .run();
  }

  pl::ResolvedModule resolve(Run& run) {
    enterDialect(run);
    pl::world.atPrompt = run.atPrompt;
    // An entry that cannot be expanded defines nothing.
    pl::Expander expander = expander_;
    const pl::Module* module = expander.expand(file_.forms, run.atPrompt, run.space.arena);
    expander_ = std::move(expander);
    pl::ResolvedModule resolved(*module, run);
    if (file_.isTyped && checksTypes_ && !run.atPrompt) checkTypes(*module, run);
    return resolved;
  }

  static void checkTypes(const pl::Module& module, Run& run) {
    constexpr std::size_t kMostShown = 10;
    std::vector<Diagnostic> errors = findTypeErrors(module, pl::readText);
    if (errors.empty()) return;
    if (errors.size() > kMostShown) {
      errors[kMostShown - 1].hint(
          formatted("there {} more", errors.size() == kMostShown + 1
                                         ? "is 1"
                                         : formatted("are {}", errors.size() - kMostShown)));
      errors.resize(kMostShown);
    }
    for (const Diagnostic& error : std::span(errors).first(errors.size() - 1))
      run.answers.error(error);
    fail(errors.back());
  }

  bool expectsTests_;
  bool checksTypes_;
  pl::File file_;
  pl::Expander expander_{pl::Dialect::Plain, areSameNumber};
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
          .checksAnnotations = true,
          .programsShareDefinitions = true,
          .errorsAreAnswers = false};
}

}  // namespace interpretar::cli
