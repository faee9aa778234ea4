/* Input: a b / * " ( ) \n # _ */
%option noyywrap stack
%x COMMENT STRING
%s LIST
%{
static int depth;
%}
%%
"/*"            { depth = 1; BEGIN COMMENT; }
<COMMENT>{
  "/*"          ++depth;
  "*/"          if (--depth == 0) BEGIN(INITIAL);
  .|\n          /* a brace } in a comment */
  <<EOF>>       { BEGIN 0; return OTHER; }
}
\"              yy_push_state(STRING);
<STRING>[^"]+   return TEXT;
<STRING>\"      yy_pop_state();
"("             { yy_push_state(LIST); return '('; }
<LIST>")"       { yy_pop_state(); return ')'; }
<LIST>a+        return YY_START == LIST ? WORD : OTHER;
^#.*            return NUMBER;
b$              |
ab              return KEYWORD;
[ab]+           return ID;
<*>\n           ;
