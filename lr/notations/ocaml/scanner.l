/* The tokens of ocamlyacc and Menhir. OCaml's code is only skipped. */

%top{
#include "lr/notations/ocaml/parser.cpp"

namespace ocaml = interpretar::lr::ocaml;
using ocaml::Parser;

#define YY_DECL static Parser::symbol_type nextToken(yyscan_t yyscanner)
#define YY_USER_ACTION yyextra->advance(yyleng);
}

%option reentrant prefix="ocaml_" extra-type="interpretar::lr::Reading*" 8bit
%option nodefault noinput nounput noyywrap warn
%option stack noyy_top_state

%x CODE COMMENT C_COMMENT ANGLES ATTRIBUTE
%s RULES

name       [A-Za-z_][A-Za-z0-9_']*
string     \"([^"\\]|\\(.|\n))*\"
letter     '([^\\'\n]|\\[^\n][0-9a-fA-F]{0,3})'
character  [\xC2-\xF4][\x80-\xBF]+|.

%%

[ \t\n\f\v]+          /* blanks separate tokens */
"//".*                yyextra->menhirComment = yyextra->here;
"(*"                  yyextra->menhirComment = yyextra->here; yyextra->open(); yy_push_state(COMMENT, yyscanner);
"/*"                  yyextra->open(); yy_push_state(C_COMMENT, yyscanner);
"%"?"[@"              yyextra->open(); yy_push_state(ATTRIBUTE, yyscanner);
"%{"|"{"              yyextra->open(); yy_push_state(CODE, yyscanner);
"<"                   yyextra->open(); yy_push_state(ANGLES, yyscanner);

<RULES>"%%"           return Parser::make_END(yyextra->here);
"%%"                  BEGIN(RULES); return Parser::make_SEPARATOR(yyextra->here);
"%token"              return Parser::make_TOKEN(yyextra->here);
"%start"              return Parser::make_START(yyextra->here);
"%type"               return Parser::make_TYPE(yyextra->here);
"%left"|"%right"|"%nonassoc"     return Parser::make_LEVEL(yyextra->word(), yyextra->here);
"%prec"               return Parser::make_PREC(yyextra->here);
"%public"             return Parser::make_PUBLIC(yyextra->here);
"%inline"             return Parser::make_INLINE(yyextra->here);
"%parameter"          return Parser::make_PARAMETER(yyextra->here);
"%on_error_reduce"|"%attribute"  return Parser::make_ABOUT_SYMBOLS(yyextra->here);

"let"/[ \t\n]+{name}[ \t\n]*(":="|"=="|"("|"[@")  return Parser::make_LET(yyextra->here);
"_"|"~"               return Parser::make_WILDCARD(yyextra->here);
{name}                return Parser::make_NAME(yyextra->word(), yyextra->here);
{string}              return Parser::make_ALIAS(yyextra->word(), yyextra->here);
":="                  return Parser::make_DEFINE(yyextra->here);
"=="                  return Parser::make_DEFINE_INLINE(yyextra->here);
"="                   return Parser::make_EQUAL(yyextra->here);
":"                   return Parser::make_COLON(yyextra->here);
"|"                   return Parser::make_BAR(yyextra->here);
";"                   return Parser::make_SEMICOLON(yyextra->here);
","                   return Parser::make_COMMA(yyextra->here);
"("                   return Parser::make_OPEN(yyextra->here);
")"                   return Parser::make_CLOSE(yyextra->here);
"?"                   return Parser::make_MODIFIER({"option", yyextra->here}, yyextra->here);
"*"                   return Parser::make_MODIFIER({"list", yyextra->here}, yyextra->here);
"+"                   return Parser::make_MODIFIER({"nonempty_list", yyextra->here}, yyextra->here);
"%"{name}|{letter}|{character}   yyextra->stray();

<CODE>{
  "raise"|"failwith"|"exit"|"assert"|"invalid_arg"  yyextra->risks.push_back(yyextra->here);
  "{"                 yyextra->open();
  "%}"|"}"            {
                        const interpretar::Span whole = yyextra->close();
                        if (yyextra->depth() > 0) break;
                        yy_pop_state(yyscanner);
                        return yyleng == 1 ? Parser::make_ACTION(whole) : Parser::make_HEADER(whole);
                      }
}
<CODE,COMMENT>"(*"    yyextra->open(); yy_push_state(COMMENT, yyscanner);
<COMMENT>"*)"         |
<C_COMMENT>"*/"       |
<ATTRIBUTE>"]"        yyextra->close(); yy_pop_state(yyscanner);
<ATTRIBUTE>"["        yyextra->open(); yy_push_state(ATTRIBUTE, yyscanner);
<ANGLES>">"           yy_pop_state(yyscanner); return Parser::make_ANGLED(yyextra->close());
<ANGLES>"->"|"[>"     |
<CODE,COMMENT,ATTRIBUTE>{name}|{string}|{letter}  |
<CODE,COMMENT,ATTRIBUTE,C_COMMENT,ANGLES>.|\n     /* skipped */

<INITIAL,RULES><<EOF>>  return Parser::make_END(yyextra->end());
<<EOF>>               yyextra->neverClosed();

%%

#undef yylex
Parser::symbol_type ocaml::yylex(void* scanner) { return nextToken(scanner); }
void ocaml::parse(Reading& in, Builder& tree) { INTERPRETAR_SCAN_AND_PARSE(in, tree); }
