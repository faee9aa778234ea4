/* The tokens of Happy. Haskell's code is only skipped. */

%top{
#include "lr/notations/happy/parser.cpp"

namespace happy = interpretar::lr::happy;
using happy::Parser;

#define YY_DECL static Parser::symbol_type nextToken(yyscan_t yyscanner)
#define YY_USER_ACTION yyextra->advance(yyleng);
}

%option reentrant prefix="happy_" extra-type="interpretar::lr::Reading*" 8bit
%option nodefault noinput nounput noyywrap warn

%x HASKELL COMMENT

name       [A-Za-z][A-Za-z0-9_]*
string     \"([^"\\]|\\(.|\n))*\"
quoted     '([^'\\\n]|\\.)*'
character  [\xC2-\xF4][\x80-\xBF]+|.
directive  tokentype|name|partial|importedidentity|monad|lexer|left|right|nonassoc|expect|error|errorhandlertype|attribute|attributetype

%%

[ \t\n\f\v]+|"--".*   /* blanks and comments separate tokens */
<INITIAL,COMMENT>"{-" yyextra->open(); BEGIN(COMMENT);
"{"                   yyextra->open(); BEGIN(HASKELL);
"{%"                  yyextra->open(); BEGIN(HASKELL); yyextra->risks.push_back(yyextra->here);

"%%"                  return Parser::make_SEPARATOR(yyextra->here);
"%token"              return Parser::make_TOKEN(yyextra->here);
"%prec"               return Parser::make_PREC(yyextra->here);
"%shift"              return Parser::make_SHIFT(yyextra->here);
"%"{directive}        return Parser::make_DIRECTIVE(yyextra->word(), yyextra->here);
{name}|{string}|{quoted}  return Parser::make_NAME(yyextra->word(), yyextra->here);
[0-9]+                return Parser::make_NUMBER(yyextra->word(), yyextra->here);
"::"                  return Parser::make_TYPED(yyextra->here);
":"                   return Parser::make_COLON(yyextra->here);
"|"                   return Parser::make_BAR(yyextra->here);
";"                   return Parser::make_SEMICOLON(yyextra->here);
","                   return Parser::make_COMMA(yyextra->here);
"("                   return Parser::make_OPEN(yyextra->here);
")"                   return Parser::make_CLOSE(yyextra->here);
"%"{name}|{character} yyextra->stray();

<COMMENT>"-}"         yyextra->close(); if (yyextra->depth() == 0) BEGIN(INITIAL);
<HASKELL>{
  "error"             yyextra->risks.push_back(yyextra->here);
  "{"                 yyextra->open();
  "}"                 {
                        const interpretar::Span whole = yyextra->close();
                        if (yyextra->depth() > 0) break;
                        BEGIN(INITIAL);
                        return Parser::make_CODE(whole);
                      }
  [A-Za-z0-9_][A-Za-z0-9_']*|{string}|'\\?.'  /* skipped whole, for the braces in them */
}
<HASKELL,COMMENT>.|\n /* skipped */

<INITIAL><<EOF>>      return Parser::make_END(yyextra->end());
<<EOF>>               yyextra->neverClosed();

%%

#undef yylex
Parser::symbol_type happy::yylex(void* scanner) { return nextToken(scanner); }
void happy::parse(Reading& in, Parts& tree) { INTERPRETAR_SCAN_AND_PARSE(in, tree); }
