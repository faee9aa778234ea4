/* Racket's lexical syntax, for firstorder, flang, fr and pl. */

%top{
#include "grammar/flex_input.hpp"
#include "grammar/sexpr/lexeme.hpp"

using namespace interpretar::sexpr;
using enum Lexeme::Kind;

#define YY_DECL static Lexeme nextLexeme(interpretar::Parsing& parsing, yyscan_t yyscanner)
#define here yyextra->token()
}

/* An interactive scanner returns a closing bracket without waiting for what follows it. */
%option reentrant prefix="sexpr_" 8bit always-interactive
%option nodefault noinput nounput noyywrap noyyalloc noyyrealloc noyyfree warn

%x COMMENT

/* A control character may stand in a word but not start one, so a binary file is still refused. */
plain       [^ \t-\r()\[\]{}"'`,;|\\]
first       [^\x00-\x20\x7F()\[\]{}"'`,;|\\#]
afterHash   [^\x00-\x20\x7F()\[\]{}"'`,;|\\&]
quoted      "|"[^|]*"|"|\\(.|\n)
word        ({first}|{quoted}|"#"{afterHash})({plain}|{quoted})*
inString    [^"\\]|\\(.|\n)
character   [\xC2-\xF4][\x80-\xBF]+|.|\n

%%

%{
  interpretar::Span opener;
  std::size_t depth = 0;
%}

[ \t\n\f\v]+        /* blanks separate tokens */
";".*               yyextra->source().noteComment(here);
"#;"                return {DatumComment, here};

"#|"                { opener = here; depth = 1; BEGIN(COMMENT); }
<COMMENT>{
  "#|"              ++depth;
  "|#"              {
                      if (--depth == 0) {
                        yyextra->source().noteComment({opener.begin, here.end});
                        BEGIN(INITIAL);
                      }
                    }
  [^#|]+|.          /* the comment's text */
  <<EOF>>           { BEGIN(INITIAL); return {Unclosed, opener, nullptr, "comment"}; }
}

"#lang"[ \t]+{plain}+ |
"#lang"[ \t]+"pl"[ \t]+[a-zA-Z0-9]{plain}*  return {Lang, here};
"#reader"           return {Foreign, here};

[(\[{]              return {Open, here};
"#"[(\[{]           return {OpenVector, here};
[)\]}]              return {Close, here};
['`,]|",@"          return {QuoteMark, here};
"#&"                return {BoxMark, here};
"."                 return {Dot, here};

\"{inString}*\"     return readString(parsing);
\"{inString}*\\?    return {Unclosed, {here.begin, here.begin + 1}, nullptr, "string"};
"#\\"({character}|[a-zA-Z]+|[0-7]{2,3}|[uU][0-9a-fA-F]+)  return readCharacter(parsing);
{word}              return readWord(parsing);
"|"[^|]*            return {Unclosed, {here.begin, here.begin + 1}, nullptr, "|"};

.                   return {Invalid, here, nullptr, "cannot stand here"};
<<EOF>>             return {End, here};

%%

Lexeme interpretar::sexpr::scan(Parsing& parsing) {
  return nextLexeme(parsing, parsing.input.scanner(yylex_init_extra, yylex_destroy));
}

INTERPRETAR_DEFINE_FLEX_MEMORY
