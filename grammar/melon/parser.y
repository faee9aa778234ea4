/* MeLón's grammar. */

%require "3.8"
%language "c++"
%expect 0
%locations
%define api.namespace {interpretar::melon}
%define api.parser.class {Parser}
%define api.location.type {Span}
%define api.value.type variant
%define api.value.automove
%define api.token.constructor
%define parse.error custom
%define parse.lac full
%define parse.trace
%param {ParserDriver<Parser>& driver}
%parse-param {Builder& tree}

%code requires {
#include "grammar/bison_driver.hpp"
#include "grammar/melon/builder.hpp"
}
%code provides {
namespace interpretar::melon { Parser::symbol_type scan(Parsing& parsing); }
}

%token <std::string_view> INTEGER
%token <bool> BOOLEAN
%token <Symbol> NAME
%token FUN "fun" NUF "nuf" LET "let" IN "in" TEL "tel" IF "if" THEN "then" ELSE "else" FI "fi"
%token CONS "::" TIMES "*" DIVIDE "/" PLUS "+" MINUS "-" NOT "!" AND "/\\" OR "\\/"
%token LESS "<" LESS_EQUAL "<=" GREATER ">" GREATER_EQUAL ">=" EQUAL "=" NOT_EQUAL "<>"
%token OPEN "(" CLOSE ")" OPEN_LIST "[" CLOSE_LIST "]" ARROW "->" BAR "|" COMMA "," WILDCARD "_"
%token PROMPT

%type <const Expr*> expr application closed
%type <const Pattern*> pattern
%type <Clause> clause
%type <std::vector<const Expr*>> exprs
%type <std::vector<const Pattern*>> parameters patterns
%type <std::vector<Clause>> clauses

/* From loosest to tightest. Application is tighter still: it takes only closed forms. */
%left "\\/"
%left "/\\"
%right "!"
%nonassoc "<" "<=" ">" ">=" "=" "<>"
%left "+" "-"
%left "*" "/"
%right "::"
%right NEGATION

%%

program
  : expr                                    { tree.program($1); }
  | PROMPT expr                             { tree.program($2); }
  | PROMPT "let" pattern "=" expr           { tree.definition(@$, $3, $5); }
  ;

expr
  : application                             { $$ = $1; }
  | "-" expr %prec NEGATION                 { $$ = tree.make<Negate>(@$, $2); }
  | expr "::" expr                          { $$ = tree.make<Cons>(@$, $1, $3); }
  | expr "*" expr                           { $$ = tree.make<Binary>(@$, $1, Operator::Multiply, $3); }
  | expr "/" expr                           { $$ = tree.make<Binary>(@$, $1, Operator::Divide, $3); }
  | expr "+" expr                           { $$ = tree.make<Binary>(@$, $1, Operator::Add, $3); }
  | expr "-" expr                           { $$ = tree.make<Binary>(@$, $1, Operator::Subtract, $3); }
  | expr "<" expr                           { $$ = tree.make<Binary>(@$, $1, Operator::Less, $3); }
  | expr "<=" expr                          { $$ = tree.make<Binary>(@$, $1, Operator::LessEqual, $3); }
  | expr ">" expr                           { $$ = tree.make<Binary>(@$, $1, Operator::Greater, $3); }
  | expr ">=" expr                          { $$ = tree.make<Binary>(@$, $1, Operator::GreaterEqual, $3); }
  | expr "=" expr                           { $$ = tree.make<Binary>(@$, $1, Operator::Equal, $3); }
  | expr "<>" expr                          { $$ = tree.make<Binary>(@$, $1, Operator::NotEqual, $3); }
  | "!" expr                                { $$ = tree.make<Not>(@$, $2); }
  | expr "/\\" expr                         { $$ = tree.make<Binary>(@$, $1, Operator::And, $3); }
  | expr "\\/" expr                         { $$ = tree.make<Binary>(@$, $1, Operator::Or, $3); }
  ;

application
  : closed                                  { $$ = $1; }
  | application closed                      { $$ = tree.make<Apply>(@$, $1, $2); }
  ;

closed
  : INTEGER                                 { $$ = tree.make<Integer>(@$, $1); }
  | BOOLEAN                                 { $$ = tree.make<Boolean>(@$, $1); }
  | NAME                                    { $$ = tree.make<Variable>(@$, $1); }
  | "[" "]"                                 { $$ = tree.make<Nil>(@$); }
  | "[" exprs "]"                           { $$ = tree.list<Cons>(@$, $2); }
  | "(" expr ")"                            { $$ = $2; }
  | "fun" clauses "nuf"                     { $$ = tree.fun(@$, $2); }
  | "let" pattern "=" expr "in" expr "tel"  { $$ = tree.make<Let>(@$, $2, $4, $6); }
  | "if" expr "then" expr "else" expr "fi"  { $$ = tree.make<If>(@$, $2, $4, $6); }
  ;

clauses
  : clause                                  { $$ = {$1}; }
  | clauses "|" clause                      { $$ = append($1, $3); }
  ;

clause
  : parameters "->" expr                    { $$ = tree.clause(@$, $1, $3); }
  ;

pattern
  : INTEGER                                 { $$ = tree.pattern<Integer>(@$, $1); }
  | BOOLEAN                                 { $$ = tree.pattern<Boolean>(@$, $1); }
  | NAME                                    { $$ = tree.pattern<Variable>(@$, $1); }
  | "_"                                     { $$ = tree.pattern<Wildcard>(@$); }
  | "[" "]"                                 { $$ = tree.pattern<Nil>(@$); }
  | "[" patterns "]"                        { $$ = tree.list<ConsPattern>(@$, $2); }
  | pattern "::" pattern                    { $$ = tree.pattern<ConsPattern>(@$, $1, $3); }
  | "(" pattern ")"                         { $$ = $2; }
  ;

parameters
  : pattern                                 { $$ = {$1}; }
  | parameters pattern                      { $$ = append($1, $2); }
  ;

patterns
  : pattern                                 { $$ = {$1}; }
  | patterns "," pattern                    { $$ = append($1, $3); }
  ;

exprs
  : expr                                    { $$ = {$1}; }
  | exprs "," expr                          { $$ = append($1, $3); }
  ;

%%

INTERPRETAR_DEFINE_ERROR_REPORTS(interpretar::melon::Parser)
