/* MeLón's tokens. Flex takes the longest match and, between equals, the earlier rule. */

%top{
#include "grammar/flex_input.hpp"
#include "grammar/melon/parser.hpp"

using interpretar::melon::Parser;

#define YY_DECL static Parser::symbol_type nextToken(interpretar::Arena& arena, yyscan_t yyscanner)
#define here yyextra->token()
}

%option reentrant prefix="melon_" 8bit always-interactive
%option nodefault noinput nounput noyywrap noyyalloc noyyrealloc noyyfree warn

name        [a-zA-Z][a-zA-Z0-9_]*
character   [\xC2-\xF4][\x80-\xBF]+|.

%%

[ \t\n\f\v]+    /* blanks separate tokens */
"#".*           yyextra->source().noteComment(here);

"fun"           return Parser::make_FUN(here);
"nuf"           return Parser::make_NUF(here);
"let"           return Parser::make_LET(here);
"in"            return Parser::make_IN(here);
"tel"           return Parser::make_TEL(here);
"if"            return Parser::make_IF(here);
"then"          return Parser::make_THEN(here);
"else"          return Parser::make_ELSE(here);
"fi"            return Parser::make_FI(here);

[tT]"rue"       return Parser::make_BOOLEAN(true, here);
[fF]"alse"      return Parser::make_BOOLEAN(false, here);
[0-9]+          return Parser::make_INTEGER(arena.keep(yyextra->text()), here);
{name}          return Parser::make_NAME(interpretar::Symbol(yyextra->text()), here);
"_"             return Parser::make_WILDCARD(here);

"::"            return Parser::make_CONS(here);
"*"             return Parser::make_TIMES(here);
"/"             return Parser::make_DIVIDE(here);
"+"             return Parser::make_PLUS(here);
"-"             return Parser::make_MINUS(here);
"<"             return Parser::make_LESS(here);
"<="            return Parser::make_LESS_EQUAL(here);
">"             return Parser::make_GREATER(here);
">="            return Parser::make_GREATER_EQUAL(here);
"="             return Parser::make_EQUAL(here);
"<>"            return Parser::make_NOT_EQUAL(here);
"!"             return Parser::make_NOT(here);
"/\\"           return Parser::make_AND(here);
"\\/"           return Parser::make_OR(here);
"->"            return Parser::make_ARROW(here);
"|"             return Parser::make_BAR(here);
","             return Parser::make_COMMA(here);
"("             return Parser::make_OPEN(here);
")"             return Parser::make_CLOSE(here);
"["             return Parser::make_OPEN_LIST(here);
"]"             return Parser::make_CLOSE_LIST(here);

"_"[a-zA-Z0-9_]+ |
{character}     return Parser::make_YYUNDEF(here);
<<EOF>>         return Parser::make_YYEOF(here);

%%

Parser::symbol_type interpretar::melon::scan(Parsing& parsing) {
  return nextToken(parsing.arena, parsing.input.scanner(yylex_init_extra, yylex_destroy));
}

INTERPRETAR_DEFINE_FLEX_MEMORY
