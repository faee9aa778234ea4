%token NUMBER
%%
expr: term | expr '+' term | expr '-' term ;
term: NUMBER ;
