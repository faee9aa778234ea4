#include "lr/simulation/parse_simulation.hpp"

#include "lr/constructions/settling.hpp"
#include "lr/simulation/derivation.hpp"
#include "lr/simulation/parse_errors.hpp"
#include "lr/simulation/parse_search.hpp"
#include "lr/simulation/token_words.hpp"

namespace interpretar::lr {

ParseSimulation::ParseSimulation(const ProjectParser& parser, const Source& input)
    : parser_(parser), input_(input), source_(std::make_unique<TokenWords>(parser, input)) {}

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
}

void ParseSimulation::scanOnly() {
  scanTheRest();
  remarks = source_->remarks;
  if (source_->stop)
    std::tie(error, isUnsupported) = std::tie(source_->stop->why, source_->stop->isUnsupported);
}

void ParseSimulation::parse() {
  parsed = drive(parser_.grammar, *this, /*correctsLookahead=*/false);
  if (parser_.takesEverySentence && parsed->end != ParseResult::End::Accepted &&
      parser_.grammar.hasConflicts())
    return parseByTheRules();
  judge();
  noteWhatWeDoNotRun();
}

void ParseSimulation::judge() {
  remarks = source_->remarks;
  decideVerdict();
  if (!parsed->errors.empty()) tryOtherParses();
}

// The steps are those of a parser that guesses right at each conflict.
void ParseSimulation::parseByTheRules() {
  scanTheRest();
  RulesParse it = parseByRules(parser_.grammar, source_->tokens);
  if (!it.isWhole) it.actions.emplace_back();
  parsed = replay(parser_.grammar, source_->tokens, it.actions);
  if (!it.isWhole) parsed->errors.front().expected = std::move(it.expected);
  decideVerdict();
}

void ParseSimulation::noteWhatWeDoNotRun() {
  const Grammar& grammar = parser_.grammar;
  if (error && grammar.symbols[kError].isUsed)
    error->hint(formatted("{} may now recover by a rule with error, which we do not follow",
                          toolOf(grammar.notation)));
  if (error) return;
  scanTheRest();
  const std::size_t next = std::min(parsed->position, source_->tokens.size() - 1);
  if (source_->tokens[next] != kEnd && source_->tokens[next] != endTokenOf(grammar))
    remarks.warnings.push_back({ErrorKind::Syntax,
                                "the parser returns before this, so the rest is never read",
                                source_->spans[next]});
  for (int node = 0; node < parsed->forest.size() && remarks.guesses.empty(); ++node) {
    if (const std::optional<Span> risk = parser_.riskOf(parsed->forest[node].rule))
      remarks.guesses.push_back(
          {ErrorKind::Syntax, "we assume that this action lets the parse go on", *risk});
  }
}

void ParseSimulation::parseTopDown() {
  using Kind = PredictiveParse::Step::Kind;
  scanOnly();
  if (error) return;
  const Grammar& grammar = parser_.grammar;
  std::vector<int> tokens = source_->tokens;
  for (int& token : tokens)
    token = token == endTokenOf(grammar) && !grammar.symbols[token].isUsed ? kEnd : token;
  predicted = predict(grammar, tokens);
  const PredictiveParse::Step& last = predicted->steps.back();
  if (last.kind == Kind::Loop) {
    error =
        limitReached(formatted("the predictive parser loops forever, because {} is left-recursive",
                               grammar.nameOf(last.symbol)));
    error->span = source_->spans[last.position];
    error->hint("--transform=left-recursion gives the grammar without it");
  } else if (last.kind == Kind::Error) {
    error = unexpectedToken(last.position, predicted->expected, *source_, grammar);
    const bool hasChosen =
        std::ranges::any_of(predicted->steps, &PredictiveParse::Step::isInConflict);
    if (hasChosen && derives(grammar, {grammar.rules[0].left, tokens}) == true)
      error->hint(
          "the grammar allows this input, but the parser has taken the first rule of a conflict");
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
    error->hint(
        "a conflict or a precedence makes it choose this rule again and again; see --check");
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
  const bool hasPrecedence =
      std::ranges::any_of(grammar.states, [](const State& it) { return !it.reasons.empty(); });
  if ((!parser_.grammar.hasConflicts() && !hasPrecedence) || parsed->errors.front().raisingRule)
    return;
  scanTheRest();
  if (source_->stop) return;
  const std::size_t effort = parser_.file.glr ? kThoroughSearch : kBriefSearch;
  const FoundParses parses =
      parser_.grammar.hasConflicts() ? findParses(grammar, source_->tokens, effort) : FoundParses();
  if (parses.found.empty()) return blamePrecedence(*parsed, *source_, parser_, *error);
  if (parser_.file.glr) {
    parsed = replay(grammar, source_->tokens, parses.found.front());
    remarks = source_->remarks;
    return error.reset();
  }
  error->hint(
      formatted("the grammar allows this input, but {} has resolved a conflict the other way; "
                "--check explains the conflicts",
                toolOf(grammar.notation)));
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

ParseTree ParseSimulation::tree() const {
  if (predicted && !error) return predicted->tree;
  if (!parsed || parsed->end != ParseResult::End::Accepted || source_->spans.empty()) return {};
  return {parsed->forest, parsed->top};
}

}  // namespace interpretar::lr
