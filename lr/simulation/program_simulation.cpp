#include "lr/simulation/program_simulation.hpp"

#include "lr/readers/saved_bytes.hpp"

namespace interpretar::lr {
namespace {

// Bison's YYMAXDEPTH, unless the file defines it.
constexpr long kDeepestStackInC = 10'000;

}  // namespace

ProgramSimulation::ProgramSimulation(const Project& project, const Actions& actions,
                                     const Source& input, std::string_view text,
                                     SimulationOptions options)
    : ParseSimulation(*project.parser, input),
      project_(project),
      actions_(actions),
      options_(std::move(options)),
      machine_(actions.start(text)),
      main_(actions, machine_, startScanner().remarks.guesses),
      ruleActions_(parser_, actions, machine_, *source_) {}

TokenSource& ProgramSimulation::startScanner() {
  if (project_.scanner)
    source_ = std::make_unique<Scanner>(project_, actions_, machine_, input_.span(),
                                        options_.overrides, options_.explainsTokens);
  return *source_;
}

std::optional<int> ProgramSimulation::nextToken() {
  const std::optional<int> token = ParseSimulation::nextToken();
  if (token) ruleActions_.takeValue();
  return token;
}

void ProgramSimulation::scanOnly() {
  const c::Effects& ofParser = actions_.ofParser;
  const bool parserSteers =
      ofParser.with(c::Role::Scans) != nullptr ||
      std::ranges::any_of(ofParser.assigned, [&](const c::Variable* it) {
        return !it->name.starts_with("yy") && actions_.ofScanner.mentioned.contains(it);
      });
  if (parserSteers) drive(parser_.grammar, *this, parser_.correctsLookahead());
  noteHooks();
  ParseSimulation::scanOnly();
}

void ProgramSimulation::guess(std::string what, Span place, std::string label) {
  Remarks::add(source_->remarks.guesses,
               {ErrorKind::Syntax, std::move(what), place, std::move(label)});
}

void ProgramSimulation::parse() {
  parseOnce();
  if (remarks.guesses.empty()) compareWithWaryReading();
}

void ProgramSimulation::parseOnce() {
  parsed = drive(parser_.grammar, *this, parser_.correctsLookahead());
  noteHooks();
  noteStandingGuesses();
  judge();
  if (!error) judgeSuccess();
}

// The answer assumes that the code which we lack changes nothing. That needs a note only if the
// opposite assumption could give another answer.
void ProgramSimulation::compareWithWaryReading() {
  std::vector<Span> doubts;
  for (const c::Unit& unit : actions_.program.units)
    std::ranges::copy(unit.preprocessor.doubts(), std::back_inserter(doubts));
  const bool meetsOtherCode = !main_.isFollowed() || machine_.hasCalledUnseen();
  if (doubts.empty() && !(meetsOtherCode && actions_.isOpenToOtherCode())) return;
  const Actions actions = actions_.readWarily();
  ProgramSimulation wary(project_, actions, input_, machine_.input(), {options_.overrides});
  wary.parseOnce();
  if (!wary.remarks.guesses.empty()) {
    remarks.guesses.push_back({ErrorKind::Syntax,
                               "we assume that no code outside these files changes the answer",
                               wary.remarks.guesses.front().span, "other code could change this"});
  } else if (wary.error.has_value() != error.has_value() && !doubts.empty()) {
    remarks.guesses.push_back({ErrorKind::Syntax,
                               "we assume that a macro is undefined unless these files define it",
                               doubts.front(), "the answer depends on a condition such as this"});
  }
}

// The parser has accepted, but the program may still refuse.
void ProgramSimulation::judgeSuccess() {
  using Failure = MainFunction::Failure;
  if (ruleActions_.unseenCall) remarks.guesses.push_back(*ruleActions_.unseenCall);
  const Failure failure = main_.failureAfterSuccess();
  if (remarks.report && failure == Failure::Yes) {
    error = remarks.report;
  } else if (remarks.report) {
    Remarks::add(
        remarks.guesses,
        {ErrorKind::Syntax, "we count the input as accepted, though an action calls yyerror",
         *remarks.report->notes.front().span, "the parse goes on after this"});
  } else if (failure != Failure::No) {
    remarks.guesses.push_back(
        {ErrorKind::Syntax, "we count the input as accepted, since yyparse gives 0", main_.place(),
         failure == Failure::Yes ? "but this then ends with a status that is not 0"
                                 : "but this may then fail, or parse again"});
  }
}

void ProgramSimulation::compareWithSavedBytes(std::string_view bytes) {
  if (!project_.scanner || bytes == machine_.input()) return;
  ProgramSimulation raw(project_, actions_, input_, bytes, {options_.overrides});
  raw.parseOnce();
  const bool isAccepted = !raw.error;
  if (isAccepted != error.has_value()) return;
  const char* difference = bytes.find('\r') < bytes.size() ? "with \\n for its line ends"
                           : machine_.input() == input_.text(input_.span()) ? "as plain UTF-8"
                                                                            : "as plain text";
  remarks.guesses.insert(
      remarks.guesses.begin(),
      {ErrorKind::Syntax,
       formatted("we read the input {}. Given its bytes as they were saved, the parser would {} it",
                 difference, isAccepted ? "accept" : "refuse"),
       startOf(input_)});
}

void ProgramSimulation::compareWithScannersEncoding() {
  if (!error || !project_.scansSingleBytes()) return;
  const std::string bytes =
      savedLike(parser_.source, savedLike(project_.scanner->source, input_.text(input_.span())));
  if (bytes == machine_.input()) return;
  ProgramSimulation alike(project_, actions_, input_, bytes, {options_.overrides});
  alike.parseOnce();
  if (alike.error) return;
  const Source& other =
      hasSingleBytes(project_.scanner->source) ? project_.scanner->source : parser_.source;
  remarks.warnings.push_back(
      {ErrorKind::Syntax,
       formatted("the input is in UTF-8, but {} is in Latin-1, so the same letters are other bytes",
                 other.name()),
       startOf(input_)});
  remarks.warnings.back().hint("saved in Latin-1, this input would be accepted");
}

void ProgramSimulation::noteStandingGuesses() {
  if (parser_.file.glr)
    guess("we accept whatever has a tree, but a GLR parser may still refuse an input that has two",
          *parser_.file.glr);
  if (actions_.tokenFilter)
    guess("we give the parser the scanner's tokens as they are, though this stands between them",
          *actions_.tokenFilter);
  const long deepest = actions_.parserConstant("YYMAXDEPTH").value_or(kDeepestStackInC);
  if (parser_.file.isForC && static_cast<long>(parsed->deepest) + 1 >= deepest) {
    guess(
        formatted("the stack gets {} deep. We go on, but Bison's C parser stops at its YYMAXDEPTH, "
                  "which is {}",
                  parsed->deepest, deepest),
        startOf(parser_.source));
  }
}

void ProgramSimulation::noteHooks() {
  for (const Span hook : actions_.hooks)
    guess("we assume that this changes nothing", hook, "Flex's or Bison's own code may use it");
}

}  // namespace interpretar::lr
