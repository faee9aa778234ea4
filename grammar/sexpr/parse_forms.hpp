#pragma once

#include <optional>
#include <unordered_map>
#include <utility>

#include "grammar/bison_driver.hpp"
#include "grammar/sexpr/form.hpp"
#include "grammar/syntax_error.hpp"

namespace interpretar::sexpr {

// Parses gathered forms with a language's grammar.
//   tokenOf(index) gives the grammar's token for a lexeme that is neither a bracket nor invalid.
//   explain(expected, formsAround) words a syntax error.
template <class Parser, class Builder, class TokenOf, class Explain>
void parseForms(Parsing& parsing, const Forms& forms, Builder& builder, TokenOf tokenOf,
                Explain explain) {
  std::size_t next = 0;
  const auto nextToken = [&]() -> typename Parser::symbol_type {
    if constexpr (requires { Parser::token::PROMPT; }) {
      if (forms.followsPrompt && parsing.tokens.empty())
        return Parser::make_PROMPT(forms.lexemes[0].span);
    }
    if (next == forms.lexemes.size()) return Parser::make_YYEOF({});
    const Lexeme& lexeme = forms.lexemes[next++];
    if (lexeme.kind == Lexeme::Kind::Open) return Parser::make_OPEN(lexeme.span);
    if (lexeme.kind == Lexeme::Kind::Close) return Parser::make_CLOSE(lexeme.span);
    if (lexeme.kind == Lexeme::Kind::Invalid || lexeme.kind == Lexeme::Kind::DatumComment) {
      return Parser::make_YYUNDEF(lexeme.span);
    }
    return tokenOf(next - 1);
  };
  const auto explainError = [&](const Expected& expected) {
    if (forms.fatalError) return *forms.fatalError;
    const Lexeme& lexeme = forms.lexemes[next - 1];
    if (lexeme.problem == nullptr)
      return explain(expected, formsAround(forms, &lexeme - forms.lexemes.data()));
    return syntaxError(formatted("{} {}", describeToken(parsing), lexeme.problem), lexeme.span);
  };
  auto error = catchProgramError(
      [&] { ParserDriver<Parser>(parsing, nextToken, explainError).parse(builder); });
  if (forms.fatalError) fail(*forms.fatalError);
  if (error) fail(std::move(*error));
}

// The token of a word that the grammar names, as Bison's own table of names gives it.
template <class Parser>
std::optional<typename Parser::token_kind_type> keywordToken(Symbol word) {
  static const auto keywords = [] {
    std::unordered_map<std::string_view, typename Parser::token_kind_type> table;
    // With api.token.raw, a token's kind is its symbol's number. Only aliases are not in capitals.
    for (int kind = Parser::symbol_kind::S_CLOSE + 1; kind < Parser::YYNTOKENS; ++kind) {
      const std::string_view name =
          Parser::symbol_name(static_cast<typename Parser::symbol_kind_type>(kind));
      if (name.front() >= 'A' && name.front() <= 'Z') continue;
      table.emplace(name, static_cast<typename Parser::token_kind_type>(kind));
    }
    return table;
  }();
  const auto found = keywords.find(word.text());
  return found != keywords.end() ? std::optional(found->second) : std::nullopt;
}

// For the grammars of data: the token of a lexeme that is no symbol and no quote mark.
template <class Parser>
typename Parser::symbol_type literalOrMark(const Lexeme& lexeme) {
  if (lexeme.kind == Lexeme::Kind::Dot) return Parser::make_DOT(lexeme.span);
  if (lexeme.kind == Lexeme::Kind::OpenVector) return Parser::make_OPEN_VECTOR(lexeme.span);
  if (lexeme.kind == Lexeme::Kind::BoxMark) return Parser::make_BOX(lexeme.span);
  return Parser::make_LITERAL(lexeme.atom, lexeme.span);
}

// For the grammars whose only atoms are NUMBER, SYMBOL and words that they name.
template <class Parser>
typename Parser::symbol_type wordOrNumber(const Lexeme& lexeme) {
  if (lexeme.isNumber())
    return Parser::make_NUMBER(std::get<Number>(lexeme.atom->form), lexeme.span);
  if (!lexeme.isSymbol()) return Parser::make_OTHER(lexeme.span);
  return {keywordToken<Parser>(lexeme.symbol()).value_or(Parser::token::SYMBOL),
          Name{lexeme.symbol(), lexeme.span}, lexeme.span};
}

}  // namespace interpretar::sexpr
