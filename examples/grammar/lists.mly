(* A grammar for Menhir. *)
%token <int> INT
%token PLUS "+" TIMES "*" COMMA "," OPEN "[" CLOSE "]" EOF
%left "+"
%left "*"
%start <int> main
%%

main: e = expr EOF { e }

expr:
  | n = INT                                 { n }
  | a = expr f = operator b = expr          { f a b }
  | "[" all = separated_list(",", expr) "]" { List.fold_left ( + ) 0 all }

%inline operator:
  | "+" { ( + ) }
  | "*" { ( * ) }
