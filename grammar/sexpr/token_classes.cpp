#include "grammar/sexpr/token_classes.hpp"

#include "grammar/sexpr/lexeme.hpp"

namespace interpretar::sexpr {

std::vector<ClassifiedToken> classifyTokens(Parsing& parsing) {
  using Class = ClassifiedToken::Class;
  using enum Lexeme::Kind;
  std::vector<ClassifiedToken> tokens;
  while (true) {
    const Lexeme it = scan(parsing);
    parsing.reach(it.span);
    switch (it.kind) {
      case Open:
      case OpenVector: tokens.push_back({Class::Punctuation, it.span, 1}); break;
      case Close: tokens.push_back({Class::Punctuation, it.span, -1}); break;
      case QuoteMark:
      case BoxMark:
      case Dot: tokens.push_back({Class::Punctuation, it.span}); break;
      case Atom: tokens.push_back({it.isSymbol() ? Class::Name : Class::Literal, it.span}); break;
      case DatumComment: tokens.push_back({Class::Comment, it.span}); break;
      case Lang: tokens.push_back({Class::Keyword, it.span}); break;
      case Invalid:
      case Foreign: tokens.push_back({Class::Invalid, it.span}); break;
      case Unclosed:
        tokens.push_back(
            {parsing.input.source().text(it.span) == "#|" ? Class::Comment : Class::Literal,
             {it.span.begin, parsing.input.source().span().end}});
        break;
      case End: return tokens;
    }
  }
}

}  // namespace interpretar::sexpr
