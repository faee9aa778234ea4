#include "engine/languages/pl.hpp"

#include "eval/pl/builtins.hpp"
#include "eval/pl/evaluator.hpp"
#include "eval/pl/module.hpp"
#include "eval/pl/module_instance.hpp"
#include "eval/racket/number_text.hpp"
#include "eval/runtime/call_stack.hpp"
#include "grading/pl/submission.hpp"
#include "grammar/pl/expander/expander.hpp"
#include "grammar/pl/macros/transformer.hpp"
#include "grammar/pl/numbered.hpp"
#include "grammar/pl/read.hpp"
#include "grammar/sexpr/lexeme.hpp"
#include "grammar/sexpr/token_classes.hpp"
#include "support/scoped_value.hpp"
#include "typecheck/pl.hpp"

namespace interpretar::engine {
namespace {

bool areSameNumber(std::string_view a, std::string_view b) {
  const auto x = racket::number::parse(a);
  const auto y = racket::number::parse(b);
  return x && y && racket::number::areSame(*x, *y);
}

pl::Expander startModule(pl::Dialect dialect) {
  rt::dynamicScope.restore({});
  pl::currentModule = {};
  pl::currentModule.dialect = dialect;
  pl::currentModule.readData = pl::readText;
  pl::currentModule.checkTransformer = pl::macros::checkTransformer;
  pl::currentModule.transform = pl::macros::transform;
  pl::currentModule.specialForms = specialFormNames(dialect);
  return {dialect, areSameNumber};
}

// Also runs the dialect's prelude.
pl::Expander startDialectOf(const pl::File& file, rt::Context& context, bool atPrompt) {
  pl::Expander expander = startModule(file.dialect.value_or(pl::Dialect::Plain));
  if (!file.dialect) return expander;
  pl::currentModule.prelude = file.languageLine;
  pl::currentModule.atPrompt = atPrompt;
  rt::Context untraced{context.space, context.output};
  pl::ResolvedModule(*expander.expandPrelude(file.languageLine, context.space.arena), untraced)
      .run();
  return expander;
}

pl::Expander startSubmission(const pl::File& file, rt::Context& context) {
  return startDialectOf(file, context, /*atPrompt=*/false);
}

std::unique_ptr<grading::TestFile> readTests(Source& source, const Settings& settings) {
  return grading::pl::readTests(source, startSubmission, settings.checksTypes);
}

std::unique_ptr<grading::Solution> loadSolution(Source& source, std::string_view function) {
  return grading::pl::loadSolution(source, function, startSubmission);
}

class PlInterpreter final : public Interpreter {
 public:
  explicit PlInterpreter(const Settings& settings)
      : expectsTests_(settings.expectsTests), checksTypes_(settings.checksTypes) {}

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

  void explainError(Diagnostic& error, Run& run) override {
    if (!rt::leavesRoomToShow(error)) return pl::addCalls(error);
    if (run.trace != nullptr) run.trace->recordRecentEvents();
  }

  ShownBindings definitions() const override {
    ShownBindings shown;
    for (const auto& [name, value] : pl::currentModule.definitions())
      shown.push_back({std::string(name.text()), pl::showBriefly(value, kTraceWidth)});
    std::ranges::sort(shown, {}, &ShownBinding::name);
    return shown;
  }

  std::vector<Symbol> builtInNames() const override {
    std::vector<Symbol> names = pl::builtInNames();
    std::ranges::copy(pl::currentModule.specialForms, std::back_inserter(names));
    return names;
  }

 private:
  void enterDialect(Run& run) {
    if (file_.dialect && *file_.dialect != pl::currentModule.dialect)
      expander_ = startDialectOf(file_, run, run.atPrompt);
  }

  pl::ResolvedModule resolve(Run& run) {
    enterDialect(run);
    pl::currentModule.atPrompt = run.atPrompt;
    // An entry that cannot be expanded defines nothing.
    pl::Expander expander = expander_;
    pl::UseLog log;
    const pl::Module* module =
        expander.expand(file_.forms, run.atPrompt, run.space.arena, file_.number ? &log : nullptr);
    for (const Diagnostic& warning : findMissingNames(file_, log)) run.output.report(warning);
    expander_ = std::move(expander);
    pl::ResolvedModule resolved(*module, run);
    if (file_.isTyped && checksTypes_ && !run.atPrompt) checkTypes(*module, run);
    return resolved;
  }

  static void checkTypes(const pl::Module& module, Run& run) {
    constexpr std::size_t kMostShown = 10;
    std::vector<Diagnostic> errors = pl::TypeChecker(pl::readText).findErrors(module);
    if (errors.empty()) return;
    if (errors.size() > kMostShown) {
      errors[kMostShown - 1].hint(
          formatted("there {} more", errors.size() == kMostShown + 1
                                         ? "is 1"
                                         : formatted("are {}", errors.size() - kMostShown)));
      errors.resize(kMostShown);
    }
    for (const Diagnostic& error : std::span(errors).first(errors.size() - 1))
      run.reporter.error(error);
    fail(errors.back());
  }

  ScopedValue<pl::ModuleInstance> module_{pl::currentModule};
  bool expectsTests_;
  bool checksTypes_;
  pl::File file_;
  pl::Expander expander_ = startModule(pl::Dialect::Plain);
};

}  // namespace

Language plLanguage() {
  return {.name = "pl",
          .title = "#lang pl",
          .example = "(define (square x) (* x x)) (test (square 12) => 144)",
          .howToDefine =
              "A define is kept, and may be repeated. #lang pl lazy restarts in that dialect.",
          .parser = views::ownParser<pl::grammarFile, pl::grammarReport, sexpr::scannerFile,
                                     sexpr::scannerReport>,
          .classifyTokens = sexpr::classifyTokens,
          .start = startInterpreter<PlInterpreter>,
          .checksAnnotations = true,
          .programsShareDefinitions = true,
          .errorsAreAnswers = false,
          .readTests = readTests,
          .loadSolution = loadSolution};
}

}  // namespace interpretar::engine
