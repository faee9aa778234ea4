#include "lr/simulation/parse_simulation.hpp"

#include "lr/simulation/guessing.hpp"
#include "lr/simulation/parse_errors.hpp"
#include "lr/simulation/parse_search.hpp"
#include "lr/simulation/token_words.hpp"
#include "support/stack_guard.hpp"

namespace interpretar::lr {
namespace {

// Bison's YYMAXDEPTH, unless the file defines it.
constexpr std::size_t kDeepestStackInC = 10'000;

// Returns the name by which the action may control the parse, or an empty one.
std::string_view controlNameIn(const c::Effects& effects) {
  const auto found = std::ranges::find_if(effects.mentioned, [](std::string_view name) {
    return c::controlsTheParse(name) || name == "yyerror" || name == "BEGIN" ||
           name == "yy_push_state" || name == "yy_pop_state";
  });
  return found != effects.mentioned.end() ? *found : effects.jumps ? "return" : "";
}

// After a whole program, some people return 1 to say that all is well.
ParserControl::Jump jumpOf(const c::Path& path, bool isOfStartSymbol) {
  using enum ParserControl::Jump;
  if (path.end == c::End::Returned || path.end == c::End::Exited)
    return c::numberIn(path.value) == 0 || (isOfStartSymbol && !path.reportsError) ? Accept : Abort;
  return path.end == c::End::Accepted  ? Accept
         : path.end == c::End::Aborted ? Abort
         : path.end == c::End::Raised  ? Error
                                       : None;
}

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
      controls_(parser_.grammar.rules.size()) {
  if (project.scanner) {
    source_ = std::make_unique<Scanner>(project, actions, machine_, input.span(),
                                        options_.overrides, options_.explainsTokens);
  } else {
    source_ = std::make_unique<TokenWords>(parser_, input);
  }
}

void ParseSimulation::scanOne() {
  checkStack();
  source_->scan();
  if (!source_->spans.empty()) currentPlace = source_->spans.back();
}

std::optional<int> ParseSimulation::nextToken() {
  scanOne();
  return source_->stop ? std::nullopt : std::optional(source_->tokens.back());
}

void ParseSimulation::scanTheRest() {
  while (!source_->stop && (source_->tokens.empty() || source_->tokens.back() != kEnd)) scanOne();
  if (parsed) return;
  remarks = source_->remarks;
  if (source_->stop)
    std::tie(error, isUnsupported) = std::tie(source_->stop->why, source_->stop->isUnsupported);
}

void ParseSimulation::guess(std::string what, Span place) {
  Remarks::add(source_->remarks.guesses, {ErrorKind::Syntax, std::move(what), place});
}

ParserControl ParseSimulation::act(int rule) {
  const c::Node* action = actions_.ofRules[rule];
  if (action == nullptr) return {};
  const bool isFirst = !controls_[rule];
  if (isFirst) controls_[rule] = controlNameIn(actions_.program.effectsOf(*action));
  if (controls_[rule]->empty()) return {};
  machine_.forget(actions_.changedByParser);
  const c::Path path = machine_.follow(*action, {}, rankOfParserPath).path;
  const std::vector<Rule>& rules = parser_.grammar.rules;
  const ParserControl control{jumpOf(path, rules[rule].left == rules[0].right[0]),
                              path.skeleton.endsRecovery, path.skeleton.dropsLookahead};
  if (isFirst) {
    const bool takesControl =
        control.jump != ParserControl::Jump::None || control.endsRecovery || control.dropsLookahead;
    guess(
        formatted("this rule's action can control the parse with {}, and we assume that it does{}",
                  *controls_[rule], takesControl ? "" : " not"),
        parser_.places[rule]);
  }
  return control;
}

bool ParseSimulation::survivesError() {
  const c::Node* report = actions_.program.function("yyerror");
  return report == nullptr ||
         machine_.follow(*report, {}, rankOfParserPath).path.end != c::End::Exited;
}

void ParseSimulation::parse() {
  parsed = drive(parser_.grammar, *this, parser_.correctsLookahead());
  noteStandingGuesses();
  remarks = source_->remarks;
  decideVerdict();
  if (!parsed->errors.empty()) tryOtherParses();
}

void ParseSimulation::compareWithSavedBytes(std::string_view bytes) {
  if (!project_.scanner || bytes == input_.text(input_.span())) return;
  ParseSimulation raw(project_, actions_, input_, bytes, {options_.overrides});
  raw.parsed = drive(parser_.grammar, raw, parser_.correctsLookahead());
  const bool isAccepted =
      raw.parsed->end == ParseResult::End::Accepted && raw.parsed->errors.empty();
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
  if (std::ranges::all_of(grammar.states, [](const State& it) { return it.overruled.empty(); }))
    return;
  scanTheRest();
  if (source_->stop) return;
  const FoundParses parses =
      findParses(grammar, source_->tokens, parser_.file.glr ? kThoroughSearch : kBriefSearch);
  if (parses.found.empty() || parsed->errors.front().raisingRule) return;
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
