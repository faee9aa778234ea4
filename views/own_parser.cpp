#include "views/own_parser.hpp"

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

}  // namespace

OwnParser::OwnParser(const GeneratorReports& reports)
    : grammar(readGrammar(reports.grammar())),
      scannerFile_(reports.scannerFile(), 0),
      scanner_(lr::FlexAutomaton::read(reports.scanner()).value()) {
  for (int token = 0; token < grammar.terminalCount; ++token) {
    const std::string& name = grammar.nameOf(token);
    terminals_[name.starts_with('"') ? name.substr(1, name.size() - 2) : name] = token;
  }
  terminals_[std::string(kEndToken)] = lr::kEnd;
}

lr::ShownToken OwnParser::show(const Token& token, const Source& source) const {
  const auto terminal = terminals_.find(token.kind);
  lr::ShownToken shown{terminal != terminals_.end() ? terminal->second : lr::kInvalid, token.span,
                       token.kind};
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
  const auto steps = parsing.log->steps();
  lr::ParseRecord record{{}, {steps.begin(), steps.end()}, parsing.log->wasCut()};
  for (const Token& token : parsing.tokens) {
    if (record.tokens.size() > kMaxViewSteps + 1) break;
    record.tokens.push_back(show(token, parsing.input.source()));
  }
  // A limit may have stopped the parser before it read the token after its last step.
  if (!steps.empty() && steps.back().lookahead >= record.tokens.size())
    record.tokens.push_back(
        show({kEndToken.data(), parsing.endOfProgram()}, parsing.input.source()));
  return record;
}

}  // namespace interpretar::views
