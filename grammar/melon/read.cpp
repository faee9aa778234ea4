#include "grammar/melon/read.hpp"

#include <algorithm>
#include <array>

#include "grammar/melon/habits.hpp"
#include "grammar/melon/parser.hpp"
#include "grammar/syntax_error.hpp"
#include "support/enumeration.hpp"

namespace interpretar::melon {
namespace {

constexpr auto kBrackets =
    std::to_array<Brackets>({{"(", ")"}, {"[", "]"}, {"fun", "nuf"}, {"let", "tel"}, {"if", "fi"}});

bool isComparison(std::string_view kind) {
  const auto op = valueNamed<Operator>(kind);
  return op && (familyOf(*op) == Family::Order || familyOf(*op) == Family::Equality);
}

Diagnostic explain(const Parsing& parsing, const Expected& expected) {
  TokenGroup operators{"un operador", {"::"}};
  TokenGroup others{"un operador que no sea de comparación", {"::"}};
  for (const Operator op : everyValue<Operator>()) {
    operators.kinds.push_back(nameOf(op));
    if (!isComparison(nameOf(op))) others.kinds.push_back(nameOf(op));
  }
  const std::vector<TokenGroup> groups{
      operators,
      others,
      {"una expresión", {"INTEGER", "BOOLEAN", "NAME", "(", "[", "fun", "let", "if", "-", "!"}},
      {"un argumento", {"INTEGER", "BOOLEAN", "NAME", "(", "[", "fun", "let", "if"}},
      {"un patrón", {"INTEGER", "BOOLEAN", "NAME", "(", "[", "_"}},
  };
  const auto expects = [&](std::string_view kind) {
    return std::find(expected.begin(), expected.end(), kind) != expected.end();
  };
  Diagnostic error = unexpectedToken(parsing, expected, groups);
  pointAtOpener(error, parsing, kBrackets, {"in", "then", "else", "|"});
  if (!parsing.input.source().isScratch() && addHabitHint(error, parsing.tokens)) return error;
  const std::string_view found = parsing.tokens.back().kind;
  if (isComparison(found) && expects("+")) {
    error.hint("las comparaciones no se encadenan: escribe a < b /\\ b < c");
  } else if (found == "NAME" && expects("=") && !expects("+")) {
    error.hint("let no lleva parámetros: escribe let f = fun x -> … nuf");
  }
  return error;
}

}  // namespace

const Program* read(Parsing& parsing) {
  if (std::exchange(parsing.input.isExhausted, true)) return nullptr;
  const auto nextToken = [&] {
    const bool opensPrompt = parsing.atPrompt && parsing.tokens.empty();
    return opensPrompt ? Parser::make_PROMPT(parsing.input.token()) : scan(parsing);
  };
  Builder builder(parsing.arena);
  ParserDriver<Parser>(parsing, nextToken, std::bind_front(explain, std::cref(parsing)))
      .parse(builder);
  return builder.result;
}

std::vector<ClassifiedToken> classifyTokens(Parsing& parsing) {
  return classifyAll(parsing, scan, kBrackets);
}

}  // namespace interpretar::melon
