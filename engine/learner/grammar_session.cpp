#include "engine/learner/grammar_session.hpp"

#include "engine/grammar_view.hpp"
#include "eval/runtime/limits/limits.hpp"
#include "lr/constructions/lookaheads.hpp"
#include "views/learner/course.hpp"

namespace interpretar::engine {
namespace {

// For more, naming the LR(1) states that they merge would hold up the answer.
constexpr std::size_t kMostStatesToMerge = 300;

}  // namespace

lr::ToolOptions GrammarSettings::toolOptions() const {
  lr::ToolOptions it = tools;
  it.seconds = timeout.value_or(it.seconds);
  return it;
}

bool parsesInput(Mode mode) {
  return mode == Mode::Run || mode == Mode::Tokens || mode == Mode::Parse || mode == Mode::Ast ||
         mode == Mode::Dot || mode == Mode::Derivation;
}

GrammarSession::GrammarSession(GrammarFiles files, GrammarSettings settings, Client& client,
                               OnFinding onFinding)
    : files_(std::move(files)),
      settings_(std::move(settings)),
      onFinding_(std::move(onFinding)),
      reporter_(client),
      loaded_(files_, settings_.toolOptions()) {
  for (const GrammarFiles::File& file : files_.inputs) {
    const Source& source = Source::fromText(file.name, file.bytes);
    inputs_.push_back({source, file.bytes, {.number = inputs_.size() + 1, .span = source.span()}});
  }
}

void GrammarSession::run() {
  const auto withinLimits = [&](const std::function<void()>& stage) {
    if (const auto limit = rt::runWithinLimits({settings_.timeout}, stage)) answer(*limit);
  };
  const auto turnTo = [&](Input* input) {
    current_ = input;
    const bool isNamed = input != nullptr && (inputs_.size() > 1 || !parsesInput(settings_.mode));
    reporter_.file = isNamed ? input->source.name() : "";
    if (settings_.makesPage && input != nullptr)
      reporter_.transcript.emplace(input->record.transcript, /*errorsAreAnswers=*/true);
  };
  // Each of several inputs has the time limit to itself.
  const bool hasSeveral = inputs_.size() > 1;
  const auto runStage = [&](const std::function<void()>& stage) {
    hasSeveral ? withinLimits(stage) : stage();
  };
  const auto runAll = [&] {
    runStage([&] { prepare(); });
    for (Input& input : inputs_) {
      turnTo(&input);
      if (isPrepared_ && !isRefused_) runStage([&] { parseInput(input); });
    }
    turnTo(nullptr);
    if (isPrepared_) runStage([&] { check(); });
  };
  if (settings_.makesPage && !inputs_.empty())
    reporter_.transcript.emplace(inputs_[0].record.transcript, /*errorsAreAnswers=*/true);
  hasSeveral ? runAll() : withinLimits(runAll);
  reporter_.flush();
}

void GrammarSession::prepare() {
  loaded_.load();
  for (const Message& it : loaded_.savingFaults())
    report(GrammarWarning{it, settings_.mode == Mode::Check && !settings_.makesPatch});
  for (const Diagnostic& error : project().errors) refuse(error);
  // A tool may refuse a grammar for its conflicts, but that is when they matter most.
  const bool isChecked = settings_.mode == Mode::Check;
  if (!hasParser() || (isRefused_ && !isChecked && !settings_.makesPage)) return;
  refuseOtherScanners();
  if (!parser().file.reading.empty()) reporter_.remark("note: " + parser().file.reading + '\n');
  for (const Diagnostic& doubt : parser().file.doubts)
    report(GrammarWarning{messageAboutFile(doubt), isChecked && !settings_.makesPatch});
  const bool namesMerged =
      grammar().method == lr::Method::Lalr &&
      (grammar().endsAsInBooks() || settings_.tools.method == lr::Method::Lalr);
  if (namesMerged && (settings_.mode == Mode::States || settings_.makesPage) &&
      grammar().states.size() <= kMostStatesToMerge) {
    if (const auto canonical = tableBy(lr::Method::Canonical, parser(), loaded_.tools))
      nameMergedStates(loaded_.project->parser->grammar, *canonical);
  }
  showGrammar();
  if (settings_.makesPage) course_ = views::encodeCourse(parser());
  isPrepared_ = true;
}

// Such a file would be parsed as an input, with an error that explains nothing.
void GrammarSession::refuseOtherScanners() {
  const lr::Notation notation = grammar().notation;
  for (const Input& input : inputs_) {
    const std::string& name = input.source.name();
    const bool isPlys = notation == lr::Notation::Ply && name.ends_with(".py") &&
                        input.savedBytes.find("t_") != std::string_view::npos;
    const bool isOthers = notation == lr::Notation::Happy
                              ? name.ends_with(".x")
                              : notation != lr::Notation::Bison && name.ends_with(".mll");
    if (isPlys || isOthers)
      throw SettingsError(formatted("{}: {}. The input is the grammar's tokens between spaces",
                                    name,
                                    isPlys ? "we find PLY's scanner through the grammar's imports"
                                           : "we read no scanner but Flex's"));
  }
}

void GrammarSession::showGrammar() {
  const Mode mode = settings_.mode;
  if (mode == Mode::Classes) return report(Classes{classify(grammar())});
  if (mode == Mode::Table && settings_.isTopDown)
    return reporter_.send(View{views::tabulatePredictions(grammar())});
  if (const GrammarView view = grammarViewFor(mode)) return reporter_.send(View{view(grammar())});
  if (mode != Mode::WithoutLeftRecursion && mode != Mode::Factored) return;
  const views::Rewriting it =
      rewrite(parser(), mode == Mode::Factored ? views::Transformation::Factor
                                               : views::Transformation::LeftRecursion);
  if (it.grammar.empty())
    return refuse({ErrorKind::Syntax, it.note, lr::startOf(loaded_.grammarText)});
  reporter_.send(View{it.grammar});
  if (!it.note.empty()) reporter_.remark("note: " + it.note + '\n');
}

void GrammarSession::report(const Finding& finding, bool isForClient) {
  if (settings_.makesPage) pageFindings_.add(finding);
  if (isForClient) onFinding_(finding);
}

void GrammarSession::refuse(const Diagnostic& error) {
  isRefused_ = true;
  report(Refusal{messageAboutFile(error)});
}

void GrammarSession::answer(const Diagnostic& error) {
  reporter_.error(error);
  if (current_ != nullptr && &Source::containing(error.span) == &current_->source)
    current_->record.error = messageOf(error);
}

}  // namespace interpretar::engine
