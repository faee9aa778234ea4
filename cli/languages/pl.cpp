#include "cli/languages/pl.hpp"

#include "eval/pl/builtins.hpp"
#include "eval/pl/evaluator.hpp"
#include "eval/pl/module.hpp"
#include "eval/pl/world.hpp"
#include "eval/racket/number_text.hpp"
#include "eval/runtime/calls.hpp"
#include "eval/runtime/fast/observer.hpp"
#include "grading/pl/test_file.hpp"
#include "grammar/pl/expander/expander.hpp"
#include "grammar/pl/macros/transformer.hpp"
#include "grammar/pl/read.hpp"
#include "grammar/sexpr/lexeme.hpp"
#include "typecheck/pl.hpp"

namespace interpretar::cli {
namespace {

bool areSameNumber(std::string_view a, std::string_view b) {
  const auto x = racket::number::parse(a);
  const auto y = racket::number::parse(b);
  return x && y && racket::number::areSame(*x, *y);
}

pl::Expander startWorld(pl::Dialect dialect) {
  rt::dynamicScope.restore({});
  pl::world = {};
  pl::world.dialect = dialect;
  pl::world.readData = pl::readText;
  pl::world.checkTransformer = pl::macros::checkTransformer;
  pl::world.transform = pl::macros::transform;
  pl::world.specialForms = specialFormNames(dialect);
  return {dialect, areSameNumber};
}

// With its prelude run.
pl::Expander startDialectOf(const pl::File& file, rt::Context& context, bool atPrompt) {
  pl::Expander expander = startWorld(file.dialect.value_or(pl::Dialect::Plain));
  if (!file.dialect) return expander;
  pl::world.prelude = file.languageLine;
  pl::world.atPrompt = atPrompt;
  rt::Context untraced{context.space, context.output};
  pl::ResolvedModule(*expander.expandPrelude(file.languageLine, context.space.arena), untraced)
      .run();
  return expander;
}

std::unique_ptr<grading::TestFile> readTests(Source& source, const Options& options) {
  const auto start = [](const pl::File& file, rt::Context& context) {
    return startDialectOf(file, context, false);
  };
  return grading::pl::readTests(source, start, options.checksTypes);
}

class PlInterpreter final : public Interpreter {
 public:
  explicit PlInterpreter(const Options& options)
      : expectsTests_(!options.text), checksTypes_(options.checksTypes) {}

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

  void retrace(Diagnostic& error, Run& run) override {
    if (!rt::leavesRoomToShow(error)) return pl::addCalls(error);
    rt::tellEndOf(run.trace);
  }

  ShownBindings definitions() const override {
    ShownBindings shown;
    for (const auto& [name, value] : pl::world.definitions())
      shown.push_back({std::string(name.text()), pl::showBriefly(value, kTraceWidth)});
    std::ranges::sort(shown, {}, &ShownBinding::name);
    return shown;
  }

  std::vector<Symbol> builtInNames() const override {
    std::vector<Symbol> names = pl::builtInNames();
    std::ranges::copy(pl::world.specialForms, std::back_inserter(names));
    return names;
  }

 private:
  void enterDialect(Run& run) {
    if (file_.dialect && *file_.dialect != pl::world.dialect)
      expander_ = startDialectOf(file_, run, run.atPrompt);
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
      run.answers.error(error);
    fail(errors.back());
  }

  bool expectsTests_;
  bool checksTypes_;
  pl::File file_;
  pl::Expander expander_ = startWorld(pl::Dialect::Plain);
};

}  // namespace

Language plLanguage() {
  return {.name = "pl",
          .title = "#lang pl",
          .example = "(define (square x) (* x x)) (test (square 12) => 144)",
          .howToDefine =
              "A define is kept, and may be repeated. #lang pl lazy starts afresh in that dialect.",
          .reports = {pl::grammarReport, sexpr::scannerFile, sexpr::scannerReport},
          .start = startInterpreter<PlInterpreter>,
          .checksAnnotations = true,
          .programsShareDefinitions = true,
          .errorsAreAnswers = false,
          .readTests = readTests};
}

}  // namespace interpretar::cli
