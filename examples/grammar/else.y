/* The dangling else. */

%token IF THEN ELSE NAME

%%

statement
  : IF NAME THEN statement
  | IF NAME THEN statement ELSE statement
  | NAME
  ;
