#include "views/own_parser.hpp"

#include "lr/readers/grammar_file.hpp"
#include "lr/steps/driver.hpp"
#include "lr/steps/parse_log.hpp"
#include "support/view_limits.hpp"

namespace interpretar::views {
namespace {

lr::Grammar readGrammar(std::string_view report) {
  lr::Grammar grammar = lr::readBisonReport(std::string(report)).value();
  for (int token = 0; token < grammar.terminalCount; ++token) {
    if (grammar.nameOf(token) == kPromptToken) grammar.prompt = token;
  }
  return grammar;
}

// Rebuilds the stack of each step, and adds the one at which the parser gives up.
void addSteps(lr::ParseRecord& record, std::span<const ParseStep> logged) {
  using enum ParseStep::Action;
  lr::Forest& forest = *record.forest;
  int top = lr::Forest::kBottom;
  const auto add = [&](ParseStep step) {
    std::tie(step.top, step.number) = std::pair(top, record.steps.size());
    record.steps.push_back(step);
  };
  for (const ParseStep& step : logged) {
    add(step);
    if (step.action == Shift)
      top = forest.shift(top, record.symbols[step.lookahead], step.lookahead);
    if (step.action == ShiftError) top = forest.shift(top, lr::kError, step.lookahead, 0);
    if (step.action == Reduce) top = forest.reduce(top, step.rule, step.lookahead);
    if (step.action == Pop) top = forest[top].below;
  }
  if (logged.empty() || record.wasCut) return;
  const ParseStep& last = logged.back();
  if ((last.action == Error || last.action == Pop) && top == lr::Forest::kBottom)
    add({NoErrorState, 0, last.lookahead});
  if (last.action == ShiftError && record.lookaheadOf(last) == lr::kEnd)
    add({NoInputLeft, forest[top].state, last.lookahead});
}

}  // namespace

OwnParser::OwnParser(const GeneratorReports& reports)
    : grammar(readGrammar(reports.grammar())),
      grammarFile_(reports.grammarFile()),
      scannerFile_(reports.scannerFile(), 0),
      scanner_(lr::FlexAutomaton::read(reports.scanner()).value()) {
  for (int token = 0; token < grammar.terminalCount; ++token) {
    const std::string& name = grammar.nameOf(token);
    terminals_[name.starts_with('"') ? name.substr(1, name.size() - 2) : name] = token;
  }
  terminals_[std::string(kEndToken)] = lr::kEnd;
}

int OwnParser::symbolOf(const Token& token) const {
  const auto terminal = terminals_.find(token.kind);
  return terminal != terminals_.end() ? terminal->second : lr::kInvalid;
}

lr::ShownToken OwnParser::show(const Token& token, const Source& source) const {
  lr::ShownToken shown{symbolOf(token), token.span, token.kind};
  shown.isWritten = isWritten(token);
  // None of our rules has a trailing context, so matching the token's text again finds the same
  // rule.
  const std::string_view text = source.text(token.span);
  const auto matches =
      scanner_.matches(text, lr::FlexAutomaton::start(0, false), lr::kMatchesToExplain);
  if (!matches.empty() && matches.front().length == text.size()) {
    shown.rule = scannerFile_.describeRule(matches.front().rule);
    shown.why = explainMatch(matches, text, scannerFile_);
  }
  return shown;
}

lr::ParseRecord OwnParser::recordOf(const Parsing& parsing) const {
  lr::ParseRecord record{.wasCut = parsing.log->wasCut(), .forest = lr::Forest(grammar)};
  for (const Token& token : parsing.tokens) {
    if (record.tokens.size() > kMaxViewSteps + 1) break;
    record.symbols.push_back(
        record.tokens.emplace_back(show(token, parsing.input.source())).symbol);
    record.spans.push_back(token.span);
  }
  addSteps(record, parsing.log->steps());
  return record;
}

void OwnParser::addLateSteps(lr::ParseRecord& record, const Parsing& parsing) const {
  const std::optional<std::size_t> position = parsing.log->errorPosition();
  if (!record.wasCut || !position) return;
  for (const Token& token : std::span(parsing.tokens).subspan(record.symbols.size())) {
    record.symbols.push_back(symbolOf(token));
    record.spans.push_back(token.span);
  }
  lr::ParseResult parse = drive(grammar, record.symbols, /*correctsLookahead=*/true);
  if (parse.errors.empty() || parse.errors.front().position != *position) return;
  record.wasCut = parse.kept.wasCut();
  record.steps = std::move(parse.kept.steps);
  record.forest = std::move(parse.forest);
}

// None of our rules is useless or has an action in its middle, so Bison keeps their order.
std::vector<Span> OwnParser::placeRules(std::string_view fileName) const {
  const Source& file = Source::fromText(fileName, grammarFile_);
  std::vector<Span> places{{}};  // Bison adds rule 0 itself
  for (const auto& it : lr::readBisonFile(grammarFile_, file.span().begin).alternatives)
    places.push_back(it.span);
  return places;
}

}  // namespace interpretar::views
