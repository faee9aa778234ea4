-- A grammar for Happy.
%name parse
%tokentype { Token }
%token
  let  { Let }
  in   { In }
  name { Name $$ }
  '='  { Equals }
  '+'  { Plus }

%left '+'
%%

Exp : let name '=' Exp in Exp { Bind $2 $4 $6 }
    | Exp '+' Exp             { Add $1 $3 }
    | name                    { Var $1 }
