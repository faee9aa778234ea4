#include "grammar/pl/read.hpp"

#include <sstream>

#include "grammar/pl/dialect.hpp"
#include "grammar/pl/parser.hpp"
#include "grammar/sexpr/parse_forms.hpp"

namespace interpretar::pl {
namespace {

using sexpr::Lexeme;

// Sets what the #lang line says.
void readLanguage(const Parsing& parsing, File& file) {
  const Span line = file.languageLine;
  std::istringstream words{std::string(parsing.input.source().text(line))};
  std::string language;
  std::string variant;
  words >> language >> language >> variant;
  if (language == "pl") file.dialect = dialectNamed(variant, file.forms);
  file.isTyped = file.dialect == Dialect::Plain && !variant.starts_with("un");
  if (int number = 0; std::istringstream(variant) >> number) file.number = number;
  if (file.dialect) return;
  parsing.input.isExhausted = true;
  fail(Diagnostic{
      ErrorKind::Syntax,
      formatted("#lang {}{}{}: not supported", language, variant.empty() ? "" : " ", variant), line,
      "the languages here are pl, pl untyped, pl NN, pl dynamic, pl lazy, pl broken, pl schlac and "
      "pl schlac+"}
           .hint("run this file in Racket instead"));
}

Parser::symbol_type tokenOf(const Parsing& parsing, const Lexeme& lexeme) {
  if (lexeme.kind == Lexeme::Kind::QuoteMark) {
    const Symbol name = sexpr::nameOfQuoteMark(parsing.input.source().text(lexeme.span));
    return Parser::make_QUOTE_MARK({name, lexeme.span}, lexeme.span);
  }
  return lexeme.isSymbol() ? Parser::make_SYMBOL(lexeme.atom, lexeme.span)
                           : sexpr::literalOrMark<Parser>(lexeme);
}

}  // namespace

std::optional<File> read(Parsing& parsing) {
  if (parsing.input.isExhausted) return std::nullopt;
  sexpr::Forms forms;
  while (forms.readNext(parsing) && !parsing.atPrompt) {
  }
  if (parsing.atPrompt && forms.lexemes.empty() && forms.langLines.empty()) return std::nullopt;

  File file;
  for (const Lexeme& line : forms.langLines) {
    if (file.dialect ||
        (!forms.lexemes.empty() && forms.lexemes.front().span.begin < line.span.begin)) {
      fail(syntaxError("#lang must come once, before all forms", line.span));
    }
    file.languageLine = line.span;
    readLanguage(parsing, file);  // an unknown language outranks a syntax error
  }
  Builder builder(parsing.arena);
  sexpr::parseForms<Parser>(
      parsing, forms, builder,
      [&](std::size_t index) { return tokenOf(parsing, forms.lexemes[index]); },
      [&](const Expected& expected, const auto& /*around*/) {
        const TokenGroup datum{"a datum", {"LITERAL", "SYMBOL", "(", "#(", "#&", "QUOTE_MARK"}};
        return unexpectedToken(parsing, expected, {&datum, 1});
      });
  file.forms = builder.result;
  if (file.dialect) readLanguage(parsing, file);
  return file;
}

sexpr::Data readText(std::string_view text, Arena& arena) {
  Source source(text);
  Input input(source);
  Parsing parsing{input, arena};
  return read(parsing)->forms;
}

}  // namespace interpretar::pl
