/* Input: a b c A B \n _ */
%option noyywrap case-insensitive
%%
a+/b+c          return WORD;
ab/a*           return KEYWORD;
b+/cc           return TEXT;
"a "            { yyless(1); return NUMBER; }
cb              yymore();
ca              { unput('b'); unput('b'); return OTHER; }
bab             { if (yytext[0] == 'B') REJECT; return ID; }
(?x: c  [ ] c ) return '(';
[[:alpha:]]     return yytext[0];
