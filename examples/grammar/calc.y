/* A calculator, as one would first write it. It has conflicts: try --check. */

%token NUMBER

%%

expr
  : expr '+' expr
  | expr '-' expr
  | expr '*' expr
  | expr '/' expr
  | '(' expr ')'
  | NUMBER
  ;
