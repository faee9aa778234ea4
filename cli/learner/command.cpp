#include "cli/learner/command.hpp"

#include <unistd.h>

#include <filesystem>

#include "cli/grammar_view.hpp"
#include "cli/learner/findings.hpp"
#include "cli/output_file.hpp"
#include "cli/process.hpp"
#include "lr/learner/diagnosis.hpp"
#include "lr/learner/token_words.hpp"
#include "support/files.hpp"
#include "views/learner/parse_tree.hpp"
#include "views/page.hpp"
#include "views/text_views.hpp"

namespace interpretar::cli {
namespace {

using Stream = Findings::Stream;

// More would bury the verdict.
constexpr std::size_t kMostGuessesTold = 5;

const Source& readWhole(const std::string& path) {
  return Source::fromText(path, readBytes(path, kMaxSourceBytes));
}

class Examination {
 public:
  Examination(const Options& options, Console& console)
      : options_(options),
        mode_(options.task.mode),
        console_(console),
        answers_(console, options.json, true),
        findings_(console, options.json) {
    answers_.transcript = options.page ? &record_.transcript : nullptr;
    tools_.construction = options.learner.construction;
    tools_.seconds = options.timeout.value_or(tools_.seconds);
    tools_.memory = options.maxMemory;
  }

  Status run() {
    installLastResort(console_, answers_);
    readFiles();
    if (const auto limit = rt::runWithinLimits({options_.timeout}, [&] { examine(); }))
      answer(*limit);
    console_.flush();
    if (options_.page) writePage();
    return findings_.hasRefusal() ? Status::Usage : answers_.status();
  }

 private:
  const lr::Grammar& grammar() const { return project_->parser->grammar; }

  void readFiles() {
    grammarText_ = &readWhole(*options_.learner.grammar);
    if (options_.learner.scanner) scannerText_ = &readWhole(*options_.learner.scanner);
    currentPlace = lr::startOf(*grammarText_);
    const bool isGiven = options_.file || options_.text;
    const bool isAsked = mode_ != Mode::Check && grammarViewFor(mode_) == nullptr;
    const bool isTyped = !isGiven && isatty(STDIN_FILENO) != 0;
    // A page is worth having without an input, and watching cannot read standard input again.
    if (isGiven ? !isAsked && !options_.page
                : !isAsked || options_.watches || (options_.page && isTyped))
      return;
    if (isTyped) console_.err("Type the input, and end it with Ctrl-D. (--check needs none.)\n");
    const std::string path = options_.file.value_or("-");
    bytes_ = options_.text ? *options_.text : readBytes(path, kMaxSourceBytes);
    input_ = &Source::fromText(options_.text ? "<eval>" : path == "-" ? "<stdin>" : path, bytes_);
    record_.span = input_->span();
  }

  void examine() {
    project_.emplace(*grammarText_, scannerText_, tools_);
    for (const Diagnostic& error : project_->errors) findings_.refusal(error);
    // Bison refuses a grammar that breaks its %expect, and then the conflicts are what one needs.
    const bool diagnoses = mode_ == Mode::Check || options_.page;
    if (!project_->parser || (findings_.hasRefusal() && !diagnoses)) return;
    if (const GrammarView view = grammarViewFor(mode_)) answers_.show(view(grammar()));
    if (input_ == nullptr && !diagnoses) return;
    actions_.emplace(*project_);
    if (input_ != nullptr && !findings_.hasRefusal()) tryInput();
    if (diagnoses) reportDiagnosis(mode_ == Mode::Check ? Stream::Output : Stream::PageOnly);
  }

  const lr::Diagnosis& diagnosis() {
    if (!diagnosis_) diagnosis_.emplace(*project_, *actions_, tools_);
    return *diagnosis_;
  }

  void reportDiagnosis(Stream stream) {
    for (const Diagnostic& warning : diagnosis().warnings) findings_.warning(warning, stream);
    for (const lr::ConflictGroup& group : diagnosis().conflicts) {
      const views::Dilemma it = views::dilemmaOf(group, grammar(), diagnosis().words);
      findings_.dilemma("conflict", it, project_->parser->places[it.rule], stream);
    }
    findings_.counts(views::GrammarCounts(grammar()), stream);
  }

  lr::Overrules overrules() const {
    lr::Overrules all;
    for (const auto& [line, name] : options_.learner.tokens) {
      const lr::FlexFile& file = project_->scanner->file;
      if (std::ranges::count(file.rules, line, &lr::FlexRule::line) +
              std::ranges::count(file.endRules, line, &lr::FlexRule::line) ==
          0)
        throw UsageError{formatted("--token: no rule of the scanner starts on line {}", line)};
      all[line] = name == "skip" ? std::nullopt : tokenWritten(name, *project_->parser);
      if (!all[line] && name != "skip")
        throw UsageError{
            formatted("--token: the grammar has no token {}", withVisibleControls(name))};
    }
    return all;
  }

  void tryInput() {
    const bool showsTokens = mode_ == Mode::Tokens || options_.page;
    lr::Trial trial(*project_, *actions_, *input_, input_->text(input_->span()),
                    {overrules(), showsTokens});
    if (mode_ != Mode::Tokens) trial.parse();
    if (mode_ != Mode::Tokens) trial.compareWithSavedBytes(bytes_);
    if (showsTokens || mode_ == Mode::Parse || options_.learner.seeksAmbiguity) trial.scanTheRest();
    for (const Diagnostic& warning : trial.remarks.warnings)
      findings_.warning(warning, Stream::Errors);
    reportGuesses(trial.remarks.guesses);

    record_.parse = trial.record();
    if (mode_ == Mode::Ast || mode_ == Mode::Dot || options_.page)
      record_.tree = views::parseTreeOf(trial, grammar());
    if (mode_ == Mode::Tokens) answers_.show(views::listTokens(record_.parse));
    if (mode_ == Mode::Parse) answers_.show(views::tabulateParse(record_.parse, grammar()));
    if (mode_ == Mode::Ast) answers_.show(views::drawAsSExpression(record_.tree));
    if (mode_ == Mode::Dot && !record_.tree.nodes.empty())
      answers_.show(views::drawAsDot(record_.tree));
    if ((options_.learner.seeksAmbiguity || options_.page) && !trial.source().stop)
      seekAmbiguity(trial);

    if (trial.error)
      return trial.isOurFault ? findings_.refusal(*trial.error) : answer(*trial.error);
    if (mode_ == Mode::Run) return answers_.answer("accept");
    if (mode_ != Mode::Tokens) record_.transcript = "accept";
  }

  void reportGuesses(std::vector<Diagnostic> guesses) {
    if (guesses.size() > kMostGuessesTold) {
      guesses[kMostGuessesTold - 1].hint(
          formatted("the answer rests on {} more like these", guesses.size() - kMostGuessesTold));
      guesses.resize(kMostGuessesTold);
    }
    for (const Diagnostic& guess : guesses) findings_.guess(guess);
  }

  void seekAmbiguity(const lr::Trial& trial) {
    const bool isAsked = options_.learner.seeksAmbiguity;
    const lr::Sentence sentence = trial.sentence();
    const lr::Readings readings =
        findReadings(grammar(), sentence.tokens, isAsked ? lr::kThoroughSearch : lr::kBriefSearch);
    if (readings.found.size() == 2) {
      const lr::Ambiguity it = partingOf(grammar(), sentence, readings);
      findings_.dilemma(
          "ambiguity",
          views::dilemmaOf(it, sentence, diagnosis().conflicts, grammar(), diagnosis().words),
          trial.source().spans[it.position], isAsked ? Stream::Output : Stream::PageOnly);
    } else if (isAsked && !readings.isComplete) {
      currentPlace = lr::startOf(*input_);
      fail(
          limitReached("there are too many ways to read this input, and those that we tried gave "
                       "no two trees; try a shorter one"));
    } else if (isAsked) {
      answers_.show(readings.found.empty() ? "This input has no tree.\n"
                                           : "This input has only one tree.\n");
    }
  }

  void answer(const Diagnostic& error) {
    answers_.error(error);
    if (input_ != nullptr && &Source::containing(error.span) == input_) record_.error = error;
  }

  void writePage() {
    const bool hasGrammar = project_ && project_->parser;
    const bool hasParse = hasGrammar && !record_.parse.tokens.empty();
    std::vector<std::string> tabs;
    if (hasParse) tabs = {"tokens", "parser"};
    if (hasGrammar) tabs.insert(tabs.end(), {"automaton", "table"});
    if (hasParse) tabs.emplace_back("tree");
    if (hasGrammar) tabs.emplace_back("grammar");
    for (const char* kind : {"conflict", "ambiguity"}) {
      if (!findings_.forPage[kind].empty()) tabs.emplace_back(kind);
    }
    tabs.emplace_back("check");
    views::Page page;
    if (hasParse) page.add(record_);
    const std::string name = std::filesystem::path(grammarText_->name()).filename();
    const std::string summary = findings_.forPage["summary"];
    openPage(*options_.page)
        .write(page.html({name, summary, tabs, options_.watches, &findings_.forPage},
                         hasParse ? *input_ : *grammarText_, hasGrammar ? &grammar() : nullptr));
  }

  const Options& options_;
  Mode mode_;
  Console& console_;
  Answers answers_;
  Findings findings_;
  lr::ToolOptions tools_;

  const Source* grammarText_ = nullptr;
  const Source* scannerText_ = nullptr;
  const Source* input_ = nullptr;
  std::string bytes_;  // of the input, as it was saved
  std::optional<lr::Project> project_;
  std::optional<lr::Actions> actions_;
  std::optional<lr::Diagnosis> diagnosis_;
  views::ProgramRecord record_;
};

}  // namespace

Status serveLearner(const Options& options, Console& console) {
  return Examination(options, console).run();
}

}  // namespace interpretar::cli
