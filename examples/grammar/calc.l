%option noyywrap

%%

[0-9]+      return NUMBER;
[-+*/()]    return yytext[0];
[ \t\n]+    /* blanks separate tokens */
