#include "lr/learner/trial.hpp"

#include "lr/learner/conflicts.hpp"
#include "lr/learner/guessing.hpp"
#include "lr/learner/mistakes.hpp"
#include "lr/learner/token_words.hpp"
#include "support/stack_guard.hpp"

namespace interpretar::lr {
namespace {

// Bison's YYMAXDEPTH, unless the file defines it.
constexpr std::size_t kDeepestStackInC = 10'000;

// Empty if the action cannot steer.
std::string_view steeringNameIn(const c::Effects& effects) {
  const auto found = std::ranges::find_if(effects.mentioned, [](std::string_view name) {
    return c::steersTheParse(name) || name == "yyerror" || name == "BEGIN" ||
           name == "yy_push_state" || name == "yy_pop_state";
  });
  return found != effects.mentioned.end() ? *found : effects.jumps ? "return" : "";
}

// Behind a whole program, people also return 1 to say that all is well.
Steering::Turn turnOf(const c::Path& path, bool isOfStartSymbol) {
  using enum Steering::Turn;
  if (path.end == c::End::Returned || path.end == c::End::Exited)
    return c::numberIn(path.value) == 0 || (isOfStartSymbol && !path.complains) ? Accept : Abort;
  return path.end == c::End::Accepted  ? Accept
         : path.end == c::End::Aborted ? Abort
         : path.end == c::End::Raised  ? Error
                                       : None;
}

DrivenParse replay(const Grammar& grammar, std::span<const int> tokens, const Reading& reading) {
  DrivenParse parse{Forest(grammar), DrivenParse::End::Accepted};
  for (const Action& action : reading) {
    const bool shifts = action.kind == Action::Kind::Shift;
    ParseStep step{ParseStep::Action::Accept, parse.forest[parse.top].state, parse.position};
    if (&action != &reading.back()) {
      parse.top = shifts
                      ? parse.forest.shift(parse.top, tokens[step.lookahead], parse.position++)
                      : parse.forest.reduce(parse.top, step.rule = action.target, parse.position);
      step.action = shifts ? ParseStep::Action::Shift : ParseStep::Action::Reduce;
      step.target = parse.forest[parse.top].state;
    }
    parse.wasCut = parse.steps.size() == kMaxViewSteps;
    if (!parse.wasCut) parse.steps.push_back(step);
  }
  return parse;
}

}  // namespace

Trial::Trial(const Project& project, const Actions& actions, const Source& input,
             std::string_view text, TrialOptions options)
    : project_(project),
      parser_(*project.parser),
      actions_(actions),
      input_(input),
      options_(std::move(options)),
      machine_(actions.start(text)),
      steering_(parser_.grammar.rules.size()) {
  if (project.scanner) {
    source_ = std::make_unique<Scanner>(project, actions, machine_, input.span(),
                                        options_.overrules, options_.explainsTokens);
  } else {
    source_ = std::make_unique<TokenWords>(parser_, input);
  }
}

void Trial::scanOne() {
  checkStack();
  source_->scan();
  if (!source_->spans.empty()) currentPlace = source_->spans.back();
}

std::optional<int> Trial::nextToken() {
  scanOne();
  return source_->stop ? std::nullopt : std::optional(source_->tokens.back());
}

void Trial::scanTheRest() {
  while (!source_->stop && (source_->tokens.empty() || source_->tokens.back() != kEnd)) scanOne();
  if (parsed) return;
  remarks = source_->remarks;
  if (source_->stop)
    std::tie(error, isOurFault) = std::tie(source_->stop->why, source_->stop->isOurFault);
}

void Trial::guess(std::string what, Span place) {
  Remarks::add(source_->remarks.guesses, {ErrorKind::Syntax, std::move(what), place});
}

Steering Trial::act(int rule) {
  const c::Node* action = actions_.ofRules[rule];
  if (action == nullptr) return {};
  const bool isFirst = !steering_[rule];
  if (isFirst) steering_[rule] = steeringNameIn(actions_.program.effectsOf(*action));
  if (steering_[rule]->empty()) return {};
  machine_.forget(actions_.changedByParser);
  const c::Path path = machine_.follow(*action, {}, rankOfParserPath).path;
  const std::vector<Rule>& rules = parser_.grammar.rules;
  const Steering steering{turnOf(path, rules[rule].left == rules[0].right[0]),
                          path.world.endsRecovery, path.world.dropsLookahead};
  if (isFirst) {
    const bool steers =
        steering.turn != Steering::Turn::None || steering.endsRecovery || steering.dropsLookahead;
    guess(formatted("this rule's action can steer the parse with {}, and we take it {}to",
                    *steering_[rule], steers ? "" : "not "),
          parser_.places[rule]);
  }
  return steering;
}

bool Trial::survivesError() {
  const c::Node* report = actions_.program.function("yyerror");
  return report == nullptr ||
         machine_.follow(*report, {}, rankOfParserPath).path.end != c::End::Exited;
}

void Trial::parse() {
  parsed = drive(parser_.grammar, *this, parser_.correctsLookahead());
  noteStandingGuesses();
  remarks = source_->remarks;
  judge();
  if (!parsed->mistakes.empty()) tryOtherReadings();
}

void Trial::compareWithSavedBytes(std::string_view bytes) {
  if (!project_.scanner || bytes == input_.text(input_.span())) return;
  Trial raw(project_, actions_, input_, bytes, {options_.overrules});
  raw.parsed = drive(parser_.grammar, raw, parser_.correctsLookahead());
  const bool isAccepted =
      raw.parsed->end == DrivenParse::End::Accepted && raw.parsed->mistakes.empty();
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

void Trial::noteStandingGuesses() {
  if (parser_.file.glr)
    guess("we accept whatever has a tree, but a GLR parser may yet refuse an input that has two",
          *parser_.file.glr);
  if (const c::Node* own = project_.scanner ? actions_.program.function("yylex") : nullptr)
    guess(
        "we give the parser the scanner's tokens as they are, though this function stands between "
        "them",
        own->span);
  if (parser_.file.isForC && parsed->deepest >= kDeepestStackInC &&
      !actions_.program.hasMacro("YYMAXDEPTH")) {
    guess(formatted("the stack gets {} deep. We go on, but Bison's C parser stops at {} unless "
                    "YYMAXDEPTH is defined",
                    parsed->deepest, kDeepestStackInC),
          startOf(parser_.source));
  }
}

void Trial::judge() {
  using End = DrivenParse::End;
  const Span here = source_->spans.empty() ? startOf(input_) : source_->spans.back();
  const Note rule{"by this rule", parser_.places[parsed->lastRule]};
  if (!parsed->mistakes.empty() && !source_->spans.empty()) {
    error = describeMistakes(*parsed, *source_, parser_);
    if (parsed->end == End::Endless)
      error->notes.push_back(
          {"then the parser goes round for ever by this rule, and takes no more input", rule.span});
  } else if (parsed->end == End::Endless) {
    error = {ErrorKind::Limit,
             "Limit reached: the parser goes round for ever, and takes no more input",
             here,
             {},
             {rule}};
    error->hint("the grammar is cyclic; --check tells where");
  } else if (parsed->end == End::ScannerStopped) {
    std::tie(error, isOurFault) = std::tie(source_->stop->why, source_->stop->isOurFault);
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

// A GLR parser takes every side of a conflict. Any other may have lost the input by its choice.
void Trial::tryOtherReadings() {
  const Grammar& grammar = parser_.grammar;
  if (std::ranges::all_of(grammar.states, [](const State& it) { return it.overruled.empty(); }))
    return;
  scanTheRest();
  if (source_->stop) return;
  const Readings readings =
      findReadings(grammar, source_->tokens, parser_.file.glr ? kThoroughSearch : kBriefSearch);
  if (readings.found.empty() || parsed->mistakes.front().raisingRule) return;
  if (parser_.file.glr) {
    parsed = replay(grammar, source_->tokens, readings.found.front());
    remarks = source_->remarks;
    return error.reset();
  }
  error->hint(
      "the grammar allows this input, but Bison has settled a conflict the other way; --check "
      "explains the conflicts");
}

ParseRecord Trial::record() const {
  ParseRecord it{source_->shown, {}, false};
  if (parsed) std::tie(it.steps, it.wasCut) = std::tie(parsed->steps, parsed->wasCut);
  // The parser may have stopped before it needed the token behind its last step.
  if (!it.steps.empty() && it.steps.back().lookahead >= it.tokens.size()) {
    const std::uint32_t end = it.tokens.empty() ? input_.span().begin : it.tokens.back().span.end;
    it.tokens.push_back({kEnd, {end, end}, parser_.grammar.nameOf(kEnd), {}, {}, false});
  }
  return it;
}

Sentence Trial::sentence() const {
  Sentence it{source_->tokens, {}};
  for (const Span span : source_->spans) it.words.emplace_back(input_.text(span));
  return it;
}

}  // namespace interpretar::lr
