// The part of a session that parses an input.

#include "engine/learner/grammar_session.hpp"
#include "lr/readers/saved_bytes.hpp"
#include "lr/simulation/token_words.hpp"
#include "views/learner/course.hpp"
#include "views/learner/derivations.hpp"
#include "views/learner/parse_tree.hpp"
#include "views/text_views.hpp"

namespace interpretar::engine {
namespace {

// More would hide the answer.
constexpr std::size_t kMostGuessesShown = 5;

}  // namespace

lr::TokenOverrides GrammarSession::overrides() const {
  const auto hasRuleOn = [&](std::size_t line) {
    if (!project().scanner) return false;
    const lr::FlexFile& file = project().scanner->file;
    return std::ranges::count(file.rules, line, &lr::FlexRule::line) > 0 ||
           std::ranges::count(file.endRules, line, &lr::FlexRule::line) > 0;
  };
  lr::TokenOverrides all;
  for (const auto& [line, name] : settings_.tokens) {
    if (!hasRuleOn(line))
      throw SettingsError(formatted("--token: no rule of the scanner starts on line {}", line));
    all[line] = name == "skip" ? std::nullopt : tokenWritten(name, parser());
    if (!all[line] && name != "skip")
      throw SettingsError(
          formatted("--token: the grammar has no token {}", withVisibleControls(name)));
  }
  return all;
}

std::unique_ptr<lr::ParseSimulation> GrammarSession::simulate(Input& input, Mode mode) {
  const auto run = [&](lr::ParseSimulation& it) {
    mode == Mode::Tokens ? it.scanOnly() : settings_.isTopDown ? it.parseTopDown() : it.parse();
  };
  if (loaded_.actions() == nullptr) {
    auto it = std::make_unique<lr::ParseSimulation>(parser(), input.source);
    run(*it);
    return it;
  }
  const Span whole = input.source.span();
  input.scanned = project().scansSingleBytes() ? lr::savedBytesOf(input.source, whole)
                                               : std::string(input.source.text(whole));
  auto it = std::make_unique<lr::ProgramSimulation>(
      project(), *loaded_.actions(), input.source, input.scanned,
      lr::SimulationOptions{overrides(), mode == Mode::Tokens || settings_.makesPage});
  run(*it);
  if (!it->parsed) return it;
  it->compareWithSavedBytes(input.savedBytes);
  it->compareWithScannersEncoding();
  return it;
}

void GrammarSession::parseInput(Input& input) {
  const Mode mode = parsesInput(settings_.mode) ? settings_.mode : Mode::Run;
  if (settings_.isTopDown && settings_.mode != Mode::Check && &input == &inputs_.front()) {
    for (const views::LlConflictReport& it : views::reportLlConflicts(grammar())) {
      const Diagnostic warning{
          ErrorKind::Syntax, it.title, parser().places[it.culprit], {}, {{it.explanation}}};
      onFinding_(GrammarWarning{messageOf(warning), /*wasAskedFor=*/false});
    }
  }
  const std::unique_ptr<lr::ParseSimulation> made = simulate(input, mode);
  lr::ParseSimulation& simulation = *made;
  if (settings_.makesPage || mode == Mode::Parse || settings_.seeksAmbiguity)
    simulation.scanTheRest();
  for (const Diagnostic& warning : simulation.remarks.warnings)
    report(GrammarWarning{messageAboutFile(warning), /*wasAskedFor=*/false});
  reportGuesses(simulation.remarks.guesses);
  showViews(simulation, mode, input.record);
  const bool isForPage = settings_.makesPage && !settings_.isTopDown && &input == &inputs_.front();
  if ((settings_.seeksAmbiguity || isForPage) && !simulation.source().stop)
    seekAmbiguity(simulation);

  if (simulation.error)
    return simulation.isUnsupported ? refuse(*simulation.error) : answer(*simulation.error);
  if (mode == Mode::Run) return reporter_.answer("accept");
  if (mode != Mode::Tokens) input.record.transcript.add("accept");
}

void GrammarSession::showViews(const lr::ParseSimulation& simulation, Mode mode,
                               views::ProgramRecord& record) {
  if (mode == Mode::Tokens || mode == Mode::Parse || settings_.makesPage)
    record.parse = simulation.record();
  if (settings_.makesPage) simulation.addErrorsTo(record.parse);
  if (mode == Mode::Ast || mode == Mode::Dot || settings_.makesPage)
    record.tree = views::outlineOf(simulation.tree(), simulation.source().spans, grammar());
  if (!course_.is_null())
    course_["inputs"][std::to_string(record.number)] =
        views::encodeDerivations(simulation, grammar());
  if (mode == Mode::Tokens) reporter_.send(View{views::listTokens(record.parse)});
  if (mode == Mode::Parse)
    reporter_.send(View{simulation.predicted
                            ? views::tabulateTopDownParse(*simulation.predicted,
                                                          simulation.source().tokens, grammar())
                            : views::tabulateParse(record.parse, grammar())});
  if (mode == Mode::Ast) reporter_.send(View{views::drawAsSExpression(record.tree)});
  if (mode == Mode::Dot && !record.tree.nodes.empty())
    reporter_.send(View{views::drawAsDot(record.tree)});
  if (mode == Mode::Derivation)
    reporter_.send(View{views::listDerivations(simulation.tree(), grammar())});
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
    currentPlace = lr::startOf(current_->source);
    fail(limitReached(
        formatted("we found no second tree, but this input has more partial parses than "
                  "we try ({} in all, and {} at one token); try a shorter one",
                  lr::kThoroughSearch, lr::kThoroughSearch / lr::kTokensPerEffort)));
  } else if (wasAskedFor) {
    const char* verdict =
        parses.found.empty() ? "This input has no tree." : "This input has only one tree.";
    pageFindings_.json["treeCount"] = verdict;
    reporter_.send(View{formatted("{}\n", verdict)});
  }
}

}  // namespace interpretar::engine
