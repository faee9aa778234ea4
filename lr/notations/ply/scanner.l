/* Python's tokens. Inside brackets a line's end is a blank, and : and = are other tokens. */

%top{
#include "lr/notations/ply/parser.cpp"

namespace ply = interpretar::lr::ply;
using ply::Parser;

#define YY_DECL static Parser::symbol_type nextToken(yyscan_t yyscanner)
#define YY_USER_ACTION yyextra->advance(yyleng);
}

%option reentrant prefix="ply_" extra-type="interpretar::lr::Reading*" 8bit
%option nodefault noinput nounput noyywrap warn

%x TRAILER

name       [A-Za-z_\x80-\xFF][A-Za-z0-9_\x80-\xFF]*
prefix     [rRbBuUfF]{0,2}
escape     \\(.|\n)
short      \"([^"\\\n]|{escape})*\"|'([^'\\\n]|{escape})*'
long       \"{3}(\"{0,2}([^"\\]|{escape}))*\"{3}|'{3}('{0,2}([^'\\]|{escape}))*'{3}

%%

[ \t\f\v]+|"#".*|\\\n   /* blanks and comments separate tokens */
[\n;]                   if (yyextra->depth() == 0) return Parser::make_NEWLINE(yyextra->here);

{prefix}({short}|{long})     return Parser::make_STRING(yyextra->word(), yyextra->here);
{prefix}(\"|'|\"{3}|'{3})    interpretar::lr::malformed(yyextra->here, "this string is never closed");

"def"                   return Parser::make_DEF(yyextra->here);
"class"                 return Parser::make_CLASS(yyextra->here);
"for"                   return Parser::make_FOR(yyextra->here);
"in"                    return Parser::make_IN(yyextra->here);
"from"                  return Parser::make_FROM(yyextra->here);
"import"                return Parser::make_IMPORT(yyextra->here);
"as"                    return Parser::make_AS(yyextra->here);
"return"                return Parser::make_RETURN(yyextra->here);
"if"|"elif"|"else"|"while"|"try"|"except"|"finally"|"with"  return Parser::make_BLOCK(yyextra->here);
"and"|"or"|"is"         return Parser::make_OPERATOR(yyextra->here);
"raise"|"assert"|"exit"|"quit"|"p_error"  yyextra->risks.push_back(yyextra->here); return Parser::make_NAME(yyextra->word(), yyextra->here);
{name}                  return Parser::make_NAME(yyextra->word(), yyextra->here);
[0-9][0-9A-Za-z_.]*     return Parser::make_ATOM(yyextra->here);

"("                     yyextra->open(); return Parser::make_OPEN(yyextra->here);
"["                     yyextra->open(); return Parser::make_OPEN_SQUARE(yyextra->here);
"{"                     yyextra->open(); return Parser::make_OPEN_CURLY(yyextra->here);
")"                     ply::closeBracket(*yyextra, "("); return Parser::make_CLOSE(yyextra->here);
"]"                     ply::closeBracket(*yyextra, "["); return Parser::make_CLOSE_SQUARE(yyextra->here);
"}"                     ply::closeBracket(*yyextra, "{"); return Parser::make_CLOSE_CURLY(yyextra->here);
":"                     return yyextra->depth() == 0 ? Parser::make_BLOCK_COLON(yyextra->here) : Parser::make_COLON(yyextra->here);
"="                     return yyextra->depth() == 0 ? Parser::make_ASSIGN(yyextra->here) : Parser::make_KEYWORD(yyextra->here);
"+="                    return Parser::make_EXTEND(yyextra->here);
"+"                     return Parser::make_PLUS(yyextra->here);
"*"|"**"                return Parser::make_STAR(yyextra->here);
"."                     return Parser::make_DOT(yyextra->here);
","                     return Parser::make_COMMA(yyextra->here);
"@"                     return Parser::make_AT(yyextra->here);
[-/%<>&|^]|[<>=!]"="    return Parser::make_OPERATOR(yyextra->here);
.                       return Parser::make_OTHER(yyextra->here);

  /* The last line may lack its end. */
<INITIAL><<EOF>>        if (yyextra->depth() > 0) yyextra->neverClosed(); BEGIN(TRAILER); return Parser::make_NEWLINE(yyextra->end());
<TRAILER>.|\n           /* there is nothing left */
<TRAILER><<EOF>>        return Parser::make_END(yyextra->end());

%%

#undef yylex
Parser::symbol_type ply::yylex(void* scanner) { return nextToken(scanner); }
void ply::parse(Reading& in, Syntax& tree) { INTERPRETAR_SCAN_AND_PARSE(in, tree); }
