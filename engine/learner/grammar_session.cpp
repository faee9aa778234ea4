#include "engine/learner/grammar_session.hpp"

#include <algorithm>
#include <cmath>

#include "engine/grammar_view.hpp"
#include "eval/runtime/limits/limits.hpp"
#include "lr/conflicts/diagnosis.hpp"
#include "lr/simulation/token_words.hpp"
#include "support/unicode.hpp"
#include "views/learner/parse_tree.hpp"
#include "views/text_views.hpp"

namespace interpretar::engine {
namespace {

// More would hide the answer.
constexpr std::size_t kMostGuessesShown = 5;

const Source& sourceOf(const GrammarFiles::File& file) {
  return Source::fromText(file.name, file.bytes);
}

const Source* sourceOf(const std::optional<GrammarFiles::File>& file) {
  return file ? &sourceOf(*file) : nullptr;
}

// Bison and Flex mark a message about a whole file by giving it the file's start.
Message messageAboutFile(const Diagnostic& diagnostic) {
  Message message = messageOf(diagnostic);
  if (diagnostic.span == lr::startOf(Source::containing(diagnostic.span)))
    message.place = {message.place.file};
  return message;
}

}  // namespace

GrammarSession::GrammarSession(GrammarFiles files, GrammarSettings settings, Client& client,
                               OnFinding onFinding)
    : files_(std::move(files)),
      settings_(std::move(settings)),
      onFinding_(std::move(onFinding)),
      reporter_(client),
      grammarText_(sourceOf(files_.grammar)),
      scannerText_(sourceOf(files_.scanner)),
      input_(sourceOf(files_.input)) {
  if (settings_.makesPage)
    reporter_.transcript.emplace(record_.transcript, /*errorsAreAnswers=*/true);
  if (input_ != nullptr) record_.span = input_->span();
  tools_.construction = settings_.construction;
  tools_.seconds = settings_.timeout.value_or(tools_.seconds);
  tools_.memory = settings_.toolMemory;
}

void GrammarSession::run() {
  currentPlace = lr::startOf(grammarText_);
  if (const auto limit = rt::runWithinLimits({settings_.timeout}, [&] { examine(); }))
    answer(*limit);
  reporter_.flush();
}

void GrammarSession::examine() {
  project_.emplace(&grammarText_, scannerText_, tools_);
  for (const Diagnostic& error : project_->errors) refuse(error);
  // Bison refuses a grammar that breaks its %expect, but that is when its conflicts matter most.
  const bool needsLint = settings_.mode == Mode::Check || settings_.makesPage;
  if (!project_->parser || (isRefused_ && !needsLint)) return;
  if (const GrammarView view = grammarViewFor(settings_.mode))
    reporter_.send(View{view(grammar())});
  if (input_ == nullptr && !needsLint) return;
  actions_.emplace(*project_, codeFiles_.emplace(*project_, files_.code));
  if (input_ != nullptr && !isRefused_) parseInput();
  if (needsLint) reportLint();
  if (settings_.makesPatch || settings_.makesPage) reportPatch();
}

const lr::LintReport& GrammarSession::lintReport() {
  if (!lintReport_) lintReport_.emplace(*project_, *actions_, tools_);
  return *lintReport_;
}

lr::Curer* GrammarSession::curer() {
  if (!settings_.triesCures) return nullptr;
  if (curer_) return &*curer_;
  // They get half of the time limit, so that the rest of the answer is not lost.
  std::optional<lr::Workbench::Clock::time_point> deadline;
  if (settings_.timeout)
    deadline = lr::Workbench::Clock::now() +
               std::chrono::milliseconds(std::llround(std::min(*settings_.timeout, 1e6) * 500));
  return &curer_.emplace(*project_, lintReport(), lr::Workbench(tools_, deadline));
}

views::CureReport GrammarSession::cureOf(const lr::ConflictGroup& group) {
  if (const lr::Cure* cure = curer() != nullptr ? curer()->cureOf(group) : nullptr)
    return views::reportOn(*cure);
  const bool wasCutShort = curer() != nullptr && curer()->hasGivenUp();
  return {diagnose(group, grammar()).advice +
          (wasCutShort ? " We had no time left to try an edit." : "")};
}

void GrammarSession::reportLint() {
  if (settings_.makesPatch && !settings_.makesPage) return;
  const bool wasAskedFor = settings_.mode == Mode::Check && !settings_.makesPatch;
  std::set<const lr::Cure*> shown;
  for (const lr::PatternFault& fault : lintReport().patternFaults) {
    const lr::Cure* cure = curer() != nullptr ? curer()->cureOf(fault) : nullptr;
    GrammarWarning it{messageOf(fault.warning), wasAskedFor};
    if (cure != nullptr) it.cure = views::reportOn(*cure);
    if (cure != nullptr && !shown.insert(cure).second)
      it.cure.changes = "(the same edit as above)\n";
    report(it, wasAskedFor);
  }
  for (const Diagnostic& warning : lintReport().warnings)
    report(GrammarWarning{messageAboutFile(warning), wasAskedFor}, wasAskedFor);
  for (const lr::ConflictGroup& group : lintReport().conflicts) {
    views::ConflictReport it = views::reportOn(group, grammar());
    it.cure = cureOf(group);
    report(ConflictFound{ConflictFound::Kind::InGrammar, it,
                         placeOf(project_->parser->places[it.rule])},
           wasAskedFor);
  }
  report(views::GrammarCounts(grammar()), wasAskedFor);
}

void GrammarSession::reportPatch() {
  if (curer() == nullptr) return;
  const lr::Repair repair = curer()->repair();
  Patch patch;
  const auto add = [&](const lr::Revision& revision, const GrammarFiles::File& file) {
    std::ranges::copy(views::placedEdits(revision), std::back_inserter(patch.edits));
    const auto diff = views::unifiedDiff(revision.lineChanges(), file.pathInPatch, file.bytes);
    patch.diff += diff.value_or("");
    if (!diff) {
      patch.notes.push_back(formatted(
          "patch cannot read {} as it is saved. Save it as UTF-8 to get its cures.", file.name));
    } else if (!diff->empty() && file.pathInPatch.starts_with("../")) {
      patch.notes.push_back(
          formatted("patch refuses a path that starts with ../, so run both commands in a folder "
                    "that holds {}.",
                    file.name));
    }
  };
  add(repair.grammar, files_.grammar);
  if (repair.scanner) add(*repair.scanner, *files_.scanner);
  for (const lr::Cure& cure : repair.cures) {
    if (std::string it = views::caveatsOf(cure); !it.empty()) patch.notes.push_back(std::move(it));
  }
  if (repair.cures.empty()) patch.notes.emplace_back("We have no edit to offer.");
  if (curer()->hasGivenUp())
    patch.notes.emplace_back("We had no time left to try more edits. Apply these, and ask again.");
  if (repair.conflictsLeft > 0)
    patch.notes.push_back(formatted("The grammar still has {}, which --check explains.",
                                    counted(repair.conflictsLeft, "conflict")));
  report(patch, settings_.makesPatch);
}

lr::TokenOverrides GrammarSession::overrides() const {
  const auto hasRuleOn = [&](std::size_t line) {
    if (!project_->scanner) return false;
    const lr::FlexFile& file = project_->scanner->file;
    return std::ranges::count(file.rules, line, &lr::FlexRule::line) > 0 ||
           std::ranges::count(file.endRules, line, &lr::FlexRule::line) > 0;
  };
  lr::TokenOverrides all;
  for (const auto& [line, name] : settings_.tokens) {
    if (!hasRuleOn(line))
      throw SettingsError(formatted("--token: no rule of the scanner starts on line {}", line));
    all[line] = name == "skip" ? std::nullopt : tokenWritten(name, *project_->parser);
    if (!all[line] && name != "skip")
      throw SettingsError(
          formatted("--token: the grammar has no token {}", withVisibleControls(name)));
  }
  return all;
}

void GrammarSession::parseInput() {
  const Mode mode = settings_.mode;
  const bool showsTokens = mode == Mode::Tokens || settings_.makesPage;
  lr::ParseSimulation simulation(*project_, *actions_, *input_, input_->text(input_->span()),
                                 {overrides(), showsTokens});
  if (mode == Mode::Tokens) {
    simulation.scanOnly();
  } else {
    simulation.parse();
    simulation.compareWithSavedBytes(files_.input->bytes);
  }
  if (showsTokens || mode == Mode::Parse || settings_.seeksAmbiguity) simulation.scanTheRest();
  for (const Diagnostic& warning : simulation.remarks.warnings)
    report(GrammarWarning{messageAboutFile(warning), /*wasAskedFor=*/false});
  reportGuesses(simulation.remarks.guesses);
  showViews(simulation);
  if ((settings_.seeksAmbiguity || settings_.makesPage) && !simulation.source().stop)
    seekAmbiguity(simulation);

  if (simulation.error)
    return simulation.isUnsupported ? refuse(*simulation.error) : answer(*simulation.error);
  if (mode == Mode::Run) return reporter_.answer("accept");
  if (mode != Mode::Tokens) record_.transcript.add("accept");
}

void GrammarSession::showViews(const lr::ParseSimulation& simulation) {
  const Mode mode = settings_.mode;
  if (mode == Mode::Tokens || mode == Mode::Parse || settings_.makesPage)
    record_.parse = simulation.record();
  if (settings_.makesPage) simulation.addErrorsTo(record_.parse);
  if (mode == Mode::Ast || mode == Mode::Dot || settings_.makesPage)
    record_.tree = views::parseTreeOf(simulation, grammar());
  if (mode == Mode::Tokens) reporter_.send(View{views::listTokens(record_.parse)});
  if (mode == Mode::Parse) reporter_.send(View{views::tabulateParse(record_.parse, grammar())});
  if (mode == Mode::Ast) reporter_.send(View{views::drawAsSExpression(record_.tree)});
  if (mode == Mode::Dot && !record_.tree.nodes.empty())
    reporter_.send(View{views::drawAsDot(record_.tree)});
}

void GrammarSession::reportGuesses(std::vector<Diagnostic> guesses) {
  if (guesses.size() > kMostGuessesShown) {
    guesses[kMostGuessesShown - 1].hint(formatted(
        "the answer depends on {} more guesses like these", guesses.size() - kMostGuessesShown));
    guesses.resize(kMostGuessesShown);
  }
  for (const Diagnostic& guess : guesses) report(Guess{messageAboutFile(guess)});
}

void GrammarSession::seekAmbiguity(const lr::ParseSimulation& simulation) {
  const bool wasAskedFor = settings_.seeksAmbiguity;
  const lr::Sentence sentence = simulation.sentence();
  const lr::FoundParses parses =
      findParses(grammar(), sentence.tokens, wasAskedFor ? lr::kThoroughSearch : lr::kBriefSearch);
  if (parses.found.size() == 2) {
    const lr::Ambiguity it = firstDifference(grammar(), sentence, parses);
    views::ConflictReport shown = views::reportOn(it, sentence, grammar());
    for (const lr::ConflictGroup& group : lintReport().conflicts) {
      if (std::ranges::count(group.members, it.conflict) > 0) shown.cure = cureOf(group);
    }
    report(ConflictFound{ConflictFound::Kind::InInput, shown,
                         placeOf(simulation.source().spans[it.position])},
           wasAskedFor);
  } else if (wasAskedFor && !parses.isComplete) {
    currentPlace = lr::startOf(*input_);
    fail(
        limitReached("there are too many ways to read this input, and we found no second tree "
                     "among those that we tried; try a shorter one"));
  } else if (wasAskedFor) {
    const char* verdict =
        parses.found.empty() ? "This input has no tree." : "This input has only one tree.";
    pageFindings_.json["treeCount"] = verdict;
    reporter_.send(View{formatted("{}\n", verdict)});
  }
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
  if (&Source::containing(error.span) == input_) record_.error = messageOf(error);
}

std::string GrammarSession::page(const std::string& title) const {
  const Json& findings = pageFindings_.json;
  const std::string summary = findings["summary"];
  views::PageFrame frame{.name = title, .language = summary, .findings = &findings};
  frame.tabs = {"tokens",  "parser",   "automaton", "table", "tree",
                "grammar", "conflict", "ambiguity", "check", "fix"};
  if (!findings.contains("fix") || findings["fix"]["edits"].empty()) frame.tabs.pop_back();
  frame.firstTab = isRefused_                     ? "check"
                   : settings_.seeksAmbiguity     ? "ambiguity"
                   : input_ != nullptr            ? "parser"
                   : findings["conflict"].empty() ? "check"
                                                  : "conflict";
  if (findings["ambiguity"].empty() && !settings_.seeksAmbiguity)
    std::erase(frame.tabs, "ambiguity");
  if (input_ != nullptr) frame.files.push_back(input_);
  for (const Source& file : tables_.sources) {
    // A page may be sent to others, so it has a header only if it needs that.
    const bool isNeeded = &file == &grammarText_ || &file == scannerText_ ||
                          pageFindings_.files.contains(file.name());
    if (isNeeded && &file != input_) frame.files.push_back(&file);
  }

  views::Page page;
  if (project_ && project_->parser) {
    frame.grammar = &grammar();
    frame.rulePlaces = project_->parser->places;
    if (input_ != nullptr && (!isRefused_ || record_.parse.forest)) {
      *page.beginProgram() = record_;
      page.endProgram();
    }
  }
  return page.data(frame);
}

}  // namespace interpretar::engine
