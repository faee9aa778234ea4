#include "lr/simulation/parse_simulation.hpp"

#include "lr/simulation/parse_errors.hpp"
#include "lr/simulation/parse_search.hpp"
#include "lr/simulation/token_words.hpp"
#include "support/stack_guard.hpp"

namespace interpretar::lr {
namespace {

// Bison's YYMAXDEPTH, unless the file defines it.
constexpr long kDeepestStackInC = 10'000;

ParseResult replay(const Grammar& grammar, std::span<const int> tokens,
                   const ActionSequence& actions) {
  ParseResult parse{Forest(grammar), ParseResult::End::Accepted};
  for (const Action& action : actions) {
    const bool shifts = action.kind == Action::Kind::Shift;
    ParseStep step{ParseStep::Action::Accept, parse.forest[parse.top].state, parse.position};
    step.top = parse.top;
    if (&action != &actions.back()) {
      parse.top = shifts
                      ? parse.forest.shift(parse.top, tokens[step.lookahead], parse.position++)
                      : parse.forest.reduce(parse.top, step.rule = action.target, parse.position);
      step.action = shifts ? ParseStep::Action::Shift : ParseStep::Action::Reduce;
      step.target = parse.forest[parse.top].state;
    }
    parse.kept.add(step);
  }
  return parse;
}

}  // namespace

ParseSimulation::ParseSimulation(const Project& project, const Actions& actions,
                                 const Source& input, std::string_view text,
                                 SimulationOptions options)
    : project_(project),
      parser_(*project.parser),
      actions_(actions),
      input_(input),
      options_(std::move(options)),
      machine_(actions.start(text)),
      source_([&]() -> std::unique_ptr<TokenSource> {
        if (!project.scanner) return std::make_unique<TokenWords>(parser_, input);
        return std::make_unique<Scanner>(project, actions, machine_, input.span(),
                                         options_.overrides, options_.explainsTokens);
      }()),
      main_(actions, machine_, source_->remarks.guesses),
      ruleActions_(parser_, actions, machine_, *source_) {}

void ParseSimulation::scanOne() {
  checkStack();
  source_->scan();
  if (!source_->spans.empty()) currentPlace = source_->spans.back();
}

std::optional<int> ParseSimulation::nextToken() {
  scanOne();
  if (source_->stop) return std::nullopt;
  ruleActions_.takeValue();
  return source_->tokens.back();
}

void ParseSimulation::scanTheRest() {
  while (!source_->stop && (source_->tokens.empty() || source_->tokens.back() != kEnd)) scanOne();
}

void ParseSimulation::scanOnly() {
  const c::Effects& ofParser = actions_.ofParser;
  const bool parserSteers =
      ofParser.with(c::Role::Scans) != nullptr ||
      std::ranges::any_of(ofParser.assigned, [&](const c::Variable* it) {
        return !it->name.starts_with("yy") && actions_.ofScanner.mentioned.contains(it);
      });
  if (parserSteers) drive(parser_.grammar, *this, parser_.correctsLookahead());
  scanTheRest();
  noteHooks();
  remarks = source_->remarks;
  if (source_->stop)
    std::tie(error, isUnsupported) = std::tie(source_->stop->why, source_->stop->isUnsupported);
}

void ParseSimulation::guess(std::string what, Span place, std::string label) {
  Remarks::add(source_->remarks.guesses,
               {ErrorKind::Syntax, std::move(what), place, std::move(label)});
}

void ParseSimulation::parse() {
  parseOnce();
  if (remarks.guesses.empty()) compareWithWaryReading();
}

void ParseSimulation::parseOnce() {
  parsed = drive(parser_.grammar, *this, parser_.correctsLookahead());
  noteHooks();
  noteStandingGuesses();
  remarks = source_->remarks;
  decideVerdict();
  if (!parsed->errors.empty()) tryOtherParses();
  if (!error) judgeSuccess();
}

// The answer assumes that the code which we lack changes nothing. That needs a note only if the
// opposite assumption could give another answer.
void ParseSimulation::compareWithWaryReading() {
  std::vector<Span> doubts;
  for (const c::Unit& unit : actions_.program.units)
    std::ranges::copy(unit.preprocessor.doubts(), std::back_inserter(doubts));
  const bool meetsOtherCode = !main_.isFollowed() || machine_.hasCalledUnseen();
  if (doubts.empty() && !(meetsOtherCode && actions_.isOpenToOtherCode())) return;
  const Actions actions = actions_.readWarily();
  ParseSimulation wary(project_, actions, input_, machine_.input(), {options_.overrides});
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
void ParseSimulation::judgeSuccess() {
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

void ParseSimulation::compareWithSavedBytes(std::string_view bytes) {
  if (!project_.scanner || bytes == input_.text(input_.span())) return;
  ParseSimulation raw(project_, actions_, input_, bytes, {options_.overrides});
  raw.parseOnce();
  const bool isAccepted = !raw.error;
  if (isAccepted != error.has_value()) return;
  const char* difference =
      bytes.find('\r') < bytes.size() ? "with \\n for its line ends" : "as plain UTF-8";
  remarks.guesses.insert(
      remarks.guesses.begin(),
      {ErrorKind::Syntax,
       formatted("we read the input {}. Given its bytes as they were saved, the parser would {} it",
                 difference, isAccepted ? "accept" : "refuse"),
       startOf(input_)});
}

void ParseSimulation::noteStandingGuesses() {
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

void ParseSimulation::noteHooks() {
  for (const Span hook : actions_.hooks)
    guess("we assume that this changes nothing", hook, "Flex's or Bison's own code may use it");
}

void ParseSimulation::decideVerdict() {
  using End = ParseResult::End;
  const Span here = source_->spans.empty() ? startOf(input_) : source_->spans.back();
  const Note rule{"by this rule", parser_.places[parsed->lastRule]};
  if (!parsed->errors.empty() && !source_->spans.empty()) {
    error = describeErrors(*parsed, *source_, parser_);
    if (parsed->end == End::Endless)
      error->notes.push_back(
          {"then the parser loops forever on this rule, and reads no more input", rule.span});
  } else if (parsed->end == End::Endless) {
    error = {ErrorKind::Limit,
             "Limit reached: the parser loops forever, and reads no more input",
             here,
             {},
             {rule}};
    error->hint("the grammar is cyclic; --check shows where");
  } else if (parsed->end == End::ScannerStopped) {
    std::tie(error, isUnsupported) = std::tie(source_->stop->why, source_->stop->isUnsupported);
  } else if (parsed->end != End::Accepted) {
    error = syntaxError(
        formatted("the action of {} ends the parse", parser_.grammar.showRule(parsed->lastRule)),
        here);
    error->notes.push_back(rule);
  } else if (!source_->tokens.empty() && source_->tokens.back() == kEnd && here.begin < here.end) {
    remarks.warnings.push_back(
        {ErrorKind::Syntax,
         "the scanner gives the end of the input here, so the rest is never read", here});
  }
}

// A GLR parser tries every side of a conflict. Any other parser may have refused the input because
// of its choice.
void ParseSimulation::tryOtherParses() {
  const Grammar& grammar = parser_.grammar;
  const auto anyState = [&](auto choices) {
    return std::ranges::any_of(grammar.states,
                               [&](const State& it) { return !(it.*choices).empty(); });
  };
  const bool hasConflicts = anyState(&State::overruled);
  if ((!hasConflicts && !anyState(&State::reasons)) || parsed->errors.front().raisingRule) return;
  scanTheRest();
  if (source_->stop) return;
  const std::size_t effort = parser_.file.glr ? kThoroughSearch : kBriefSearch;
  const FoundParses parses =
      hasConflicts ? findParses(grammar, source_->tokens, effort) : FoundParses();
  if (parses.found.empty()) return blamePrecedence(*parsed, *source_, parser_, *error);
  if (parser_.file.glr) {
    parsed = replay(grammar, source_->tokens, parses.found.front());
    remarks = source_->remarks;
    return error.reset();
  }
  error->hint(
      "the grammar allows this input, but Bison has resolved a conflict the other way; --check "
      "explains the conflicts");
}

ParseRecord ParseSimulation::record() const {
  ParseRecord it{source_->shown, source_->tokens, source_->spans};
  if (!parsed) return it;
  it.steps = parsed->kept.steps;
  it.wasCut = parsed->kept.wasCut();
  it.forest = parsed->forest;
  return it;
}

void ParseSimulation::addErrorsTo(ParseRecord& record) const {
  for (ParseStep& step : record.steps) {
    if (step.action == ParseStep::Action::Stop ||
        (step.isFault() && step.error < 0 && parsed->errors.empty())) {
      step.error = static_cast<int>(parsed->errors.size());
      record.errors[step.error] =
          messageOf(step.action == ParseStep::Action::Stop ? source_->stop->why : *error);
    } else if (step.error >= 0 && !record.errors.contains(step.error) && !source_->spans.empty()) {
      checkStack();
      record.errors[step.error] =
          messageOf(describeError(parsed->errors[step.error], *parsed, *source_, parser_.grammar));
    }
  }
}

Sentence ParseSimulation::sentence() const {
  Sentence it{source_->tokens, {}};
  for (const Span span : source_->spans) it.words.emplace_back(input_.text(span));
  return it;
}

}  // namespace interpretar::lr
