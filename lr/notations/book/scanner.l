/* The tokens of the books' notation. Only the first arrow of a line is one. */

%top{
#include "lr/notations/book/parser.cpp"

namespace book = interpretar::lr::book;
using book::Parser;

#define YY_DECL static Parser::symbol_type nextToken(yyscan_t yyscanner)
#define YY_USER_ACTION yyextra->advance(yyleng);
}

%option reentrant prefix="book_" extra-type="interpretar::lr::Reading*" 8bit
%option nodefault noinput nounput noyywrap warn

%x LEFT RIGHT

blank      [ \t\f\v]|\xC2\xA0|\xE2\x80[\x80-\x8B]
arrow      "->"|"→"|"::="
character  [\xC2-\xF4][\x80-\xBF]+|.
angled     "<"[^<>| \t\n=-]([^<>|\n]*[^<>| \t\n])?">"
quoted     \"[^"\n]*\"|'[^'\n]+'|“([^\n\xE2]|\xE2[^\x80]|\xE2\x80[^\x9D])*”
plain      [^ \t\f\v\n|<"'\xC2\xE2][^ \t\f\v\n|<"\xC2\xE2]*

%%

<*>{blank}+                    /* blanks separate symbols */
<*>\n                          BEGIN(INITIAL); return Parser::make_NEWLINE(yyextra->here);
<*>"|"                         BEGIN(RIGHT); return Parser::make_BAR(yyextra->here);
("#"|"//").*                   /* a comment */

<INITIAL,LEFT>{arrow}          BEGIN(RIGHT); return Parser::make_ARROW(yyextra->here);
<INITIAL,LEFT>{angled}|{character}  BEGIN(LEFT); return Parser::make_NAME(yyextra->word(), yyextra->here);

<RIGHT>{quoted}                return Parser::make_PIECE({book::Piece::Kind::Quoted, yyextra->word()}, yyextra->here);
<RIGHT>{angled}                return Parser::make_PIECE({book::Piece::Kind::Angled, yyextra->word()}, yyextra->here);
<RIGHT>{plain}|{character}     return Parser::make_PIECE({book::Piece::Kind::Plain, yyextra->word()}, yyextra->here);

<<EOF>>                        return Parser::make_END(yyextra->end());

%%

#undef yylex
Parser::symbol_type book::yylex(void* scanner) { return nextToken(scanner); }
void book::parse(Reading& in, Lines& tree) { INTERPRETAR_SCAN_AND_PARSE(in, tree); }
