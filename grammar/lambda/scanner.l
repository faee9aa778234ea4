/* The tokens of the typed lambda calculus. */

%top{
#include "grammar/flex_input.hpp"
#include "grammar/lambda/parser.hpp"

using interpretar::lambda::Parser;

#define YY_DECL static Parser::symbol_type nextToken(interpretar::Arena& arena, yyscan_t yyscanner)
#define here yyextra->token()
}

/* An interactive scanner returns ";" without waiting for the character after it. */
%option reentrant prefix="lambda_" 8bit always-interactive
%option nodefault noinput nounput noyywrap noyyalloc noyyrealloc noyyfree warn

identifier  [a-zA-Z][a-zA-Z0-9]*
character   [\xC2-\xF4][\x80-\xBF]+|.

%%

[ \t\n\f\v]+    /* blanks separate tokens */
"#".*           yyextra->source().noteComment(here);

"lambda"        return Parser::make_LAMBDA(here);
"lazy"          return Parser::make_LAZY(here);
"rec"           return Parser::make_REC(here);
"let"           return Parser::make_LET(here);
"in"            return Parser::make_IN(here);
"end"           return Parser::make_END(here);

[0-9]+          return Parser::make_NUMERAL(arena.keep(yyextra->text()), here);
{identifier}    return Parser::make_IDENTIFIER({interpretar::Symbol(yyextra->text()), here}, here);

"("             return Parser::make_OPEN(here);
")"             return Parser::make_CLOSE(here);
"."             return Parser::make_DOT(here);
"="             return Parser::make_EQUAL(here);
";"             return Parser::make_SEMICOLON(here);

{character}     return Parser::make_YYUNDEF(here);
<<EOF>>         return Parser::make_YYEOF(here);

%%

Parser::symbol_type interpretar::lambda::scan(Parsing& parsing) {
  return nextToken(parsing.arena, parsing.input.scanner(yylex_init_extra, yylex_destroy));
}

INTERPRETAR_DEFINE_FLEX_MEMORY
