#include "grading/pl/test_file.hpp"

#include <algorithm>

#include "eval/pl/module.hpp"
#include "eval/pl/module_instance.hpp"
#include "eval/runtime/silent_output.hpp"
#include "typecheck/pl.hpp"

namespace interpretar::grading::pl {
namespace {

using namespace interpretar::pl;

// Whether the text can change a value or a variable. A macro cannot invent a name, so it is enough
// to look for these two. A promise that one test forces stays forced, but only output could show
// that.
bool mayMutate(const Datum* datum) {
  checkStack();
  if (const auto* list = formOf<sexpr::List>(datum))
    return std::ranges::any_of(list->items, mayMutate) ||
           (list->tail != nullptr && mayMutate(list->tail));
  if (const auto* vector = formOf<sexpr::Vector>(datum))
    return std::ranges::any_of(vector->items, mayMutate);
  if (const auto* box = formOf<sexpr::Box>(datum)) return mayMutate(box->contents);
  return wordOf(datum) == "set!" || wordOf(datum) == "set-box!";
}

// What the test evaluates: the part before its first arrow.
std::string nameOf(const Datum* test) {
  const Data parts = *itemsOf(test);
  const auto arrow = std::ranges::find_if(parts, isArrow);
  return summarise(arrow - parts.begin() > 1 ? (*std::prev(arrow))->span : test->span);
}

class PlTestFile final : public TestFile {
 public:
  PlTestFile(Source& source, StartDialect startDialect, bool checksTypes)
      : startDialect_(startDialect),
        checksTypes_(checksTypes),
        file_(readAll(source)),
        suite_(startDialect(file_, context_).takeApart(file_.forms, space_.arena)) {}

  std::vector<Test> tests() const override {
    std::vector<Test> all;
    for (const Suite::Case& it : suite_.cases) all.push_back({nameOf(it.test), it.test->span});
    return all;
  }

  void load(Source& submission) override {
    const File file = readAll(submission);
    expander_ = startDialect_(file, context_);
    submission_ = withoutTests(*expander_->expand(file.forms, false, space_.arena));
    expander_->admit(suite_, space_.arena);
    isStateful_ = currentModule.isLazy() || std::ranges::any_of(file.forms, mayMutate) ||
                  std::ranges::any_of(file_.forms, mayMutate);
    ResolvedModule resolved(submission_, context_);
    if (file.isTyped && checksTypes_) failIfAny(checker_.emplace(readText).findErrors(submission_));
    resolved.run();
    loaded_ = rt::dynamicScope.openExtent();
  }

  void reset() override {
    rt::recoverFromError(loaded_);
    if (isStateful_) ResolvedModule(submission_, context_).run();
    loaded_ = rt::dynamicScope.openExtent();
  }

  std::optional<rt::Mismatch> run(std::size_t test) override {
    const Suite::Case& it = suite_.cases[test];
    currentPlace = it.test->span;
    const Module& module = *expander_->expandCase(suite_, it, space_.arena);
    ResolvedModule resolved(module, context_);
    // A file with no #lang line is in the submission's language, whichever that is.
    if (checker_ && (file_.isTyped || !file_.dialect)) {
      failIfAny(checker_->findErrors(
          module, {.toTypeDefinitions = true, .toBareDefinitions = !file_.dialect}));
    }
    output_.mismatch.reset();
    resolved.run();
    return output_.mismatch;
  }

 private:
  File readAll(Source& source) {
    Input input(source);
    Parsing parsing{input, space_.arena};
    return *read(parsing);
  }

  Module withoutTests(Module module) {
    std::vector<TopLevel> forms;
    std::ranges::copy_if(module.forms, std::back_inserter(forms), [](const TopLevel& form) {
      return !std::holds_alternative<const interpretar::pl::Test*>(form);
    });
    module.forms = space_.arena.keep(forms);
    return module;
  }

  static void failIfAny(std::vector<Diagnostic> errors) {
    if (!errors.empty()) fail(std::move(errors.front()));
  }

  StartDialect startDialect_;
  bool checksTypes_;
  rt::Workspace space_;
  rt::SilentOutput output_;
  rt::Context context_{space_, output_};
  File file_;
  Suite suite_;

  // These belong to the submission.
  std::optional<Expander> expander_;
  std::optional<TypeChecker> checker_;
  Module submission_;
  bool isStateful_ = false;
  rt::DynamicScope::Mark loaded_;
};

}  // namespace

std::unique_ptr<TestFile> readTests(Source& source, StartDialect startDialect, bool checksTypes) {
  return std::make_unique<PlTestFile>(source, startDialect, checksTypes);
}

}  // namespace interpretar::grading::pl
