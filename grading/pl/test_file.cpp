#include <algorithm>
#include <boost/algorithm/string/join.hpp>

#include "eval/pl/builtins.hpp"
#include "eval/pl/module.hpp"
#include "grading/pl/names.hpp"
#include "grading/pl/submission.hpp"
#include "grammar/pl/numbered.hpp"

namespace interpretar::grading::pl {
namespace {

using namespace interpretar::pl;

Names intersectionOf(const Names& a, const Names& b) {
  Names both;
  std::ranges::set_intersection(a, b, std::inserter(both, both.end()));
  return both;
}

std::vector<Span> spansOf(const Suite& suite) {
  std::vector<Span> spans;
  for (const Suite::Case& it : suite.cases) spans.push_back(it.test->span);
  return spans;
}

// The uses that a test can come to. A statement that changes a definition belongs to it.
std::vector<Use> usesReachedBy(const UseLog& test, const UseLog& submission) {
  std::vector<Use> reached;
  for (const FormUses& form : test)
    reached.insert(reached.end(), form.uses.begin(), form.uses.end());
  std::unordered_set<Symbol> names;
  std::vector<bool> isTaken(submission.size());
  for (std::size_t next = 0; next < reached.size(); ++next) {
    const Use use = reached[next];
    if (!use.isOwn || !names.insert(use.name).second) continue;
    for (std::size_t i = 0; i < submission.size(); ++i) {
      const FormUses& form = submission[i];
      const auto mutates = [](const Use& it) {
        return it.name.text().starts_with("set") && it.name.text().ends_with('!');
      };
      const bool changesIt = form.defined.empty() && !form.isTest &&
                             std::ranges::any_of(form.uses, mutates) &&
                             std::ranges::count(form.uses, use.name, &Use::name) > 0;
      if (isTaken[i] || (form.defined != use.name && !changesIt)) continue;
      isTaken[i] = true;
      reached.insert(reached.end(), form.uses.begin(), form.uses.end());
    }
  }
  return reached;
}

class PlTestFile final : public TestFile {
 public:
  PlTestFile(Source& source, StartDialect startDialect, bool checksTypes)
      : startDialect_(startDialect),
        checksTypes_(checksTypes),
        file_(readAll(source, space_.arena)),
        suite_(startDialect(file_, context_).takeApart(file_.forms, space_.arena)),
        scheme_(source, spansOf(suite_)) {
    for (const Suite::Helper& it : suite_.helpers) {
      HelperNames& names = helpers_.emplace_back();
      addNamesDefinedBy(it.form, names.defined);
      addNamesIn(it.form, names.used);
    }
  }

  std::vector<Test> tests() const override {
    std::vector<Test> all;
    for (const Suite::Case& it : suite_.cases) {
      const Data left = sidesOf(it).first;
      all.push_back({summarise(left.empty() ? it.test->span : left.back()->span), it.test->span,
                     namesReachedFrom(*itemsOf(it.test))});
    }
    return all;
  }

  const Scheme& scheme() const override { return scheme_; }

  Names read(Source& source) override {
    source_ = &source;
    for (const Datum* form : submission_.emplace(source, startDialect_).file.forms)
      addNamesDefinedBy(form, defined_);
    return defined_;
  }

  std::vector<std::string> load() override {
    Submission& it = *submission_;
    requireDialect();
    const std::vector<Symbol> apart = builtInNames();
    it.expander.keepApart(apart);
    it.load(it.file.forms, checksTypes_);
    it.expander.admit(suite_, it.space.arena);
    // A macro may have defined more.
    for (const FormUses& form : it.uses) {
      if (!form.defined.empty()) defined_.emplace(form.defined.text());
    }
    for (const Symbol name : apart) {
      if (defined_.contains(name.text())) redefined_.emplace(name.text());
    }
    isStateful_ = currentModule.isLazy() || std::ranges::any_of(it.file.forms, mayMutate) ||
                  std::ranges::any_of(file_.forms, mayMutate);
    return notes();
  }

  void reset() override { submission_->reset(isStateful_); }

  std::optional<rt::Mismatch> run(std::size_t test) override {
    Submission& submission = *submission_;
    const Suite::Case& it = suite_.cases[test];
    currentPlace = it.test->span;
    UseLog uses;
    const Module& module =
        *submission.expander.expandCase(suite_, it, builtInsFor(it), submission.space.arena, uses);
    requireAllowed(test, uses);
    ResolvedModule resolved(module, submission.context);
    // A file with no #lang line is in the submission's language, whichever that is.
    if (submission.checker && (file_.isTyped || !file_.dialect)) {
      failIfAny(submission.checker->findErrors(
          module, {.toTypeDefinitions = true, .toBareDefinitions = !file_.dialect}));
    }
    submission.output.mismatch.reset();
    resolved.run();
    return submission.output.mismatch;
  }

 private:
  struct HelperNames {
    Names defined;
    Names used;
  };

  // What stands left of a test's first arrow, and the rest.
  static std::pair<Data, Data> sidesOf(const Suite::Case& it) {
    const Data parts = itemsOf(it.test)->subspan(1);
    const std::size_t arrow = std::ranges::find_if(parts, isArrow) - parts.begin();
    return {parts.first(arrow), parts.subspan(arrow)};
  }

  // Through the helpers, whose own names are left out.
  Names namesReachedFrom(Data parts) const {
    Names names;
    for (const Datum* part : parts) addNamesIn(part, names);
    for (std::size_t known = 0; std::exchange(known, names.size()) < names.size();) {
      for (const HelperNames& it : helpers_) {
        if (!intersectionOf(it.defined, names).empty())
          names.insert(it.used.begin(), it.used.end());
      }
    }
    for (const HelperNames& it : helpers_) {
      for (const std::string& name : it.defined) names.erase(name);
    }
    return names;
  }

  // Homework may ask for a built-in's name. Any other redefinition must not bend a test.
  RedefinedBuiltIns builtInsFor(const Suite::Case& it) const {
    RedefinedBuiltIns result;
    if (redefined_.empty()) return result;
    const Names called = intersectionOf(namesReachedFrom(sidesOf(it).first), defined_);
    const Names onRight = namesReachedFrom(sidesOf(it).second);
    for (const std::string& name : redefined_) {
      const bool isAskedFor =
          called.contains(name) && (called.size() == 1 || scheme_.defined.contains(name));
      if (!isAskedFor || onRight.contains(name)) result.withdrawn.emplace_back(name);
      if (isAskedFor && onRight.contains(name)) result.leftOfArrow.emplace_back(name);
    }
    return result;
  }

  void requireDialect() const {
    const File& its = submission_->file;
    const bool isSame = (its.dialect == file_.dialect && its.isTyped == file_.isTyped) ||
                        (its.number && its.number == file_.number && !file_.isTyped);
    if (!file_.dialect || isSame) return;
    fail({ErrorKind::Syntax,
          formatted("it has {}, but the tests are for {}",
                    its.dialect ? summarise(its.languageLine) : "no #lang line",
                    summarise(file_.languageLine)),
          its.dialect ? its.languageLine : Span{source_->span().begin, source_->span().begin}});
  }

  void requireAllowed(std::size_t test, const UseLog& uses) const {
    const Scheme::Question* question = scheme_.questionOf(test);
    if (scheme_.forbidden.empty() && (question == nullptr || question->forbidden.empty())) return;
    for (const auto& [name, span, isOwn] : usesReachedBy(uses, submission_->uses)) {
      if (!isOwn && &Source::containing(span) == source_ && scheme_.forbids(test, name.text()))
        fail({ErrorKind::Syntax, formatted("{} is forbidden", name.text()), span,
              "the test reaches this"});
    }
  }

  std::vector<std::string> notes() const {
    const File& its = submission_->file;
    std::vector<std::string> all;
    if (!file_.dialect && !its.isTyped && checksTypes_)
      all.push_back(formatted("its types were not checked, because it has {}",
                              its.dialect ? summarise(its.languageLine) : "no #lang line"));
    Names used;
    for (const Datum* form : redefined_.empty() ? Data() : file_.forms) addNamesIn(form, used);
    if (const Names both = intersectionOf(used, redefined_); !both.empty())
      all.push_back("it redefines built-ins that the tests use: " + boost::join(both, " "));
    for (const Diagnostic& it : findMissingNames(its, submission_->uses))
      all.push_back(it.headline.substr(it.headline.find(' ') + 1));
    return all;
  }

  StartDialect startDialect_;
  bool checksTypes_;
  rt::Workspace space_;
  rt::SilentOutput output_;
  rt::Context context_{space_, output_};
  File file_;
  Suite suite_;
  Scheme scheme_;
  std::vector<HelperNames> helpers_;

  std::optional<Submission> submission_;
  const Source* source_ = nullptr;
  Names defined_;
  Names redefined_;  // the built-ins among those
  bool isStateful_ = false;
};

}  // namespace

std::unique_ptr<TestFile> readTests(Source& source, StartDialect startDialect, bool checksTypes) {
  return std::make_unique<PlTestFile>(source, startDialect, checksTypes);
}

}  // namespace interpretar::grading::pl
