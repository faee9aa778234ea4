#include "grammar/lambda/read.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "grammar/lambda/parser.hpp"
#include "grammar/syntax_error.hpp"

namespace interpretar::lambda {
namespace {

constexpr auto kBrackets = std::to_array<Brackets>({{"(", ")"}, {"let", "end"}});

const std::map<std::string_view, std::string_view> kInfixForms{
    {"+", "(plus a b)"}, {"-", "(plus a (neg b))"},
    {"<", "(lt a b)"},   {">", "(lt b a)"},
    {"=", "(eq a b)"},   {"*", "a function of your own, with rec and plus"}};

// As in (plus 1 -2): there is a blank before it, and none after it.
bool isSign(const Input& input) {
  const Span all = input.source().span();
  const Span token = input.token();
  const std::string_view around = input.source().text(
      {std::max(all.begin + 1, token.begin) - 1, std::min(all.end, token.end + 1)});
  return around.starts_with(" -") && !around.ends_with(' ');
}

Diagnostic explain(const Parsing& parsing, const Expected& expected) {
  const std::vector<TokenGroup> groups{
      {"an expression", {"NUMERAL", "IDENTIFIER", "(", "lambda", "lazy", "rec", "let"}},
      {"an identifier", {"IDENTIFIER"}},
      {"`;`", {";", kEndToken}},
  };
  Diagnostic error = unexpectedToken(parsing, expected, groups);
  pointAtOpener(error, parsing, kBrackets, {"in", ";"});
  const std::string_view found = parsing.tokens.back().kind;
  const auto isExpected = [&](std::string_view kind) {
    return std::ranges::count(expected, kind) > 0;
  };
  const bool endsExpression = isExpected(";") || isExpected("in") || isExpected("end");
  const bool followsOperand = endsExpression || (isExpected(")") && !isSign(parsing.input));
  const auto& starters = groups.front().kinds;
  if (std::count(starters.begin(), starters.end(), found) > 0 && endsExpression) {
    error.hint("an application needs brackets: (f x)");
  } else if (const auto infix = kInfixForms.find(parsing.input.text());
             infix != kInfixForms.end() && followsOperand) {
    error.hint(formatted("there are no infix operators: write {}", infix->second));
  } else if (parsing.input.text() == "-") {
    error.hint("there are no negative numerals: write (neg 3)");
  } else if (parsing.input.text() == "λ" || parsing.input.text() == "\\") {
    error.hint("an abstraction is written lambda x.body");
  }
  return error;
}

// The parser sees the end of its input after each ";", so it never waits for the next program.
Parser::symbol_type nextToken(Parsing& parsing) {
  const Span here = parsing.input.token();
  if (parsing.tokens.empty()) {
    if (parsing.atPrompt) return Parser::make_PROMPT(here);
  } else if (parsing.tokens.back().kind == std::string_view(";")) {
    return Parser::make_YYEOF(here);
  }
  Parser::symbol_type token = scan(parsing);
  parsing.input.isExhausted = token.kind() == Parser::symbol_kind::S_YYEOF;
  return token;
}

}  // namespace

const Program* read(Parsing& parsing) {
  Builder builder(parsing.arena);
  while (builder.result == nullptr && !parsing.input.isExhausted) {
    parsing.tokens.clear();
    if (parsing.log != nullptr) parsing.log->clear();
    ParserDriver<Parser>(parsing, std::bind_front(nextToken, std::ref(parsing)),
                         std::bind_front(explain, std::cref(parsing)))
        .parse(builder);
  }
  return builder.result;
}

std::vector<ClassifiedToken> classifyTokens(Parsing& parsing) {
  return classifyAll(parsing, scan, kBrackets);
}

}  // namespace interpretar::lambda
