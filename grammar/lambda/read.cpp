#include "grammar/lambda/read.hpp"

#include <algorithm>

#include "grammar/lambda/parser.hpp"
#include "grammar/syntax_error.hpp"

namespace interpretar::lambda {
namespace {

constexpr auto kBrackets = std::to_array<Brackets>({{"(", ")"}, {"let", "end"}});

Diagnostic explain(const Parsing& parsing, const Expected& expected) {
  const std::vector<TokenGroup> groups{
      {"an expression", {"NUMERAL", "IDENTIFIER", "(", "lambda", "lazy", "rec", "let"}},
      {"an identifier", {"IDENTIFIER"}},
      {"`;`", {";", kEndToken}},
  };
  Diagnostic error = unexpectedToken(parsing, expected, groups);
  pointAtOpener(error, parsing, kBrackets, {"in", ";"});
  const std::string_view found = parsing.tokens.back().kind;
  const auto& starters = groups.front().kinds;
  if (std::count(starters.begin(), starters.end(), found) > 0 &&
      std::any_of(expected.begin(), expected.end(),
                  [](auto kind) { return kind == ";" || kind == "in" || kind == "end"; })) {
    error.hint("an application needs brackets: (f x)");
  } else if (parsing.input.text() == "-") {
    error.hint("there are no negative numerals: write (neg 3)");
  } else if (parsing.input.text() == "λ" || parsing.input.text() == "\\") {
    error.hint("an abstraction is written lambda x.body");
  }
  return error;
}

// The parser sees the end of its input behind each ";", so it never waits for the next program.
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

}  // namespace interpretar::lambda
