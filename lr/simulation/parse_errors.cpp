#include "lr/simulation/parse_errors.hpp"

#include "lr/constructions/relations.hpp"
#include "lr/constructions/settling.hpp"
#include "lr/simulation/derivation.hpp"
#include "support/unicode.hpp"

namespace interpretar::lr {
namespace {

constexpr std::size_t kMostInAHeadline = 8;
constexpr std::size_t kMostRulesShown = 3;
constexpr std::size_t kMostLaterErrors = 10;

std::string tokenName(const Grammar& grammar, int token) {
  return token == kEnd ? "the end of the input" : grammar.nameOf(token);
}

std::string foundAt(std::size_t position, const TokenSource& source, const Grammar& grammar) {
  if (position >= source.tokens.size()) return "more input";
  const int token = source.tokens[position];
  const Span span = source.spans[position];
  const std::string text = withVisibleControls(abbreviate(Source::containing(span).text(span), 30));
  const std::string& name = grammar.nameOf(token);
  if (text.empty()) return tokenName(grammar, token);
  const bool saysNoMore =
      token <= kInvalid || name == text ||
      (name.size() > 2 && name.substr(1, name.size() - 2) == text && name[0] == name.back());
  return saysNoMore ? '`' + text + '`' : formatted("`{}` ({})", text, name);
}

std::string listOfExpected(const std::vector<int>& tokens, std::size_t most,
                           const Grammar& grammar) {
  std::string text;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (i + 1 == most && i + 1 < tokens.size())
      return formatted("{} or one of {} more", text, tokens.size() - i);
    (text += i == 0 ? "" : i + 1 == tokens.size() ? " or " : ", ") += tokenName(grammar, tokens[i]);
  }
  return text;
}

// Innermost first. If a state has several unfinished rules, this takes the one that has matched the
// most.
void noteUnfinishedRules(int top, const ParseResult& parse, const TokenSource& source,
                         const Grammar& grammar, Diagnostic& error) {
  const Forest& forest = parse.forest;
  std::optional<int> inner;
  for (std::size_t shown = 0; top != Forest::kBottom && shown < kMostRulesShown;) {
    const Item* best = nullptr;
    for (const Item& item : grammar.states[forest[top].state].items) {
      const std::optional<int> next = grammar.nextIn(item);
      const bool fits = item.dot > 0 && item.rule > 0 &&
                        (!inner || (next && canStartWith(grammar, *next, *inner)));
      if (fits && (best == nullptr || item.dot > best->dot)) best = &item;
    }
    if (best == nullptr) return;
    const std::size_t end = forest[top].end;
    std::size_t first = end;
    for (std::size_t i = 0; i < best->dot; ++i, top = forest[top].below) first = forest[top].first;
    inner = grammar.rules[best->rule].left;
    if (!grammar.nextIn(*best) || first == end) continue;
    error.notes.push_back(
        {"in the rule " + grammar.showItem(*best), spanOfTokens(source.spans, first, end)});
    ++shown;
  }
}

}  // namespace

Diagnostic unexpectedToken(std::size_t position, std::vector<int> expected,
                           const TokenSource& source, const Grammar& grammar) {
  const Span place = spanOfTokens(source.spans, position, position + 1);
  const bool hasOwnEnd = std::ranges::count(expected, endTokenOf(grammar).value_or(-1)) > 0;
  std::erase_if(expected, [&](int token) {
    return token == kError || token == kInvalid || (token == kEnd && hasOwnEnd);
  });
  // The end comes last.
  if (!expected.empty() && expected[0] == kEnd)
    std::rotate(expected.begin(), expected.begin() + 1, expected.end());
  const std::string found = foundAt(position, source, grammar);
  Diagnostic error =
      syntaxError(formatted("found {} where {} was expected", found,
                            listOfExpected(expected, kMostInAHeadline, grammar)),
                  place, "expected " + listOfExpected(expected, 10 * kMostInAHeadline, grammar));
  if (expected.empty())
    error = syntaxError(formatted("found {}, and no token can come here", found), place);
  if (source.notes.contains(position)) error.notes.push_back(source.notes.at(position));
  return error;
}

Diagnostic describeError(const ParseError& it, const ParseResult& parse, const TokenSource& source,
                         const Grammar& grammar) {
  std::vector<int> expected = it.expected;
  for (int token = 0; it.expected.empty() && token < grammar.terminalCount; ++token) {
    if (parse.forest.couldShift(it.topAtToken, token)) expected.push_back(token);
  }
  Diagnostic error = unexpectedToken(it.position, std::move(expected), source, grammar);
  if (it.raisingRule) {
    error = syntaxError(
        formatted("the action of {} raises an error", grammar.showRule(*it.raisingRule)),
        error.span);
  }
  noteUnfinishedRules(it.top, parse, source, grammar, error);
  return error;
}

void blamePrecedence(const ParseResult& parse, const TokenSource& source,
                     const ProjectParser& parser, Diagnostic& error) {
  const Grammar& grammar = parser.grammar;
  const auto canSucceedFrom = [&](const ParseStep& step) {
    std::vector<int> symbols;
    for (int top = step.top; top != Forest::kBottom; top = parse.forest[top].below)
      symbols.push_back(parse.forest[top].symbol);
    std::ranges::reverse(symbols);
    const std::size_t onStack = symbols.size();
    std::ranges::copy(std::span(source.tokens).subspan(step.lookahead),
                      std::back_inserter(symbols));
    return derives(grammar,
                   {.start = grammar.rules[0].left, .symbols = symbols, .onStack = onStack}) ==
           true;
  };
  const std::vector<ParseStep>& steps = parse.kept.steps;
  const auto failure = std::ranges::find(steps, ParseStep::Action::Error, &ParseStep::action);
  if (failure == steps.end() || !canSucceedFrom(steps.front())) return;
  // The step at fault is the last from which the rules could still take the rest of the input.
  const ParseStep& step =
      *(std::partition_point(steps.begin() + 1, failure + 1, canSucceedFrom) - 1);
  const int token = source.tokens[step.lookahead];
  const std::map<int, std::string>& reasons = grammar.states[step.state].reasons;
  const GrammarFile::Declaration* line = parser.precedenceOf(token);
  if (!reasons.contains(token) || line == nullptr)
    return void(
        error.hint("the rules allow this input, but a precedence or a conflict rules it out"));
  if (&step != &*failure) {
    error.notes.push_back(
        {formatted("here the parser chose to {}", step.action == ParseStep::Action::Shift
                                                      ? "shift"
                                                      : "reduce by " + grammar.showRule(step.rule)),
         source.spans[step.lookahead]});
  }
  error.notes.push_back(
      {formatted("the rules allow this input, but by this declaration {}", reasons.at(token)),
       line->span()});
}

Diagnostic describeErrors(const ParseResult& parse, const TokenSource& source,
                          const ProjectParser& parser) {
  const Grammar& grammar = parser.grammar;
  Diagnostic error = describeError(parse.errors.front(), parse, source, grammar);
  for (const ParseError& later :
       std::span(parse.errors).subspan(1, std::min(kMostLaterErrors, parse.errors.size() - 1))) {
    error.notes.push_back(
        {"after recovering, another error: found " + foundAt(later.position, source, grammar),
         spanOfTokens(source.spans, later.position, later.position + 1)});
  }
  if (parse.end == ParseResult::End::Accepted)
    error.hint(
        formatted("the grammar's error rules recover from {}, and the parse goes on to its end",
                  counted(parse.errors.size(), "error")));
  return error;
}

}  // namespace interpretar::lr
