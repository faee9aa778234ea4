/* An LR(1) grammar that is not LALR(1). What a name stands for shows only after it. */

%token LET USE NAME

%%

line
  : LET variable '='
  | LET function '('
  | USE variable '('
  | USE function '='
  ;

variable: NAME ;
function: NAME ;
