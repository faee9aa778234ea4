%token NUMBER
%%
expr: NUMBER | expr '+' expr | expr '-' expr ;
