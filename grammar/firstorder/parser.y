/* The grammar of the first-order language. "(" and ")" stand for brackets of any shape. */

%require "3.8"
%language "c++"
%expect 0
%locations
%define api.namespace {interpretar::firstorder}
%define api.parser.class {Parser}
%define api.location.type {Span}
%define api.value.type variant
%define api.value.automove
%define api.token.constructor
%define api.token.raw
%define parse.error custom
%define parse.lac full
%define parse.trace
%param {ParserDriver<Parser>& driver}
%parse-param {Builder& tree}

%code requires {
#include "grammar/bison_driver.hpp"
#include "grammar/firstorder/builder.hpp"
}

%token OPEN "(" CLOSE ")"
%token <Number> NUMBER
%token <Name> SYMBOL
%token <Name> DEFINE "define" FOR "for" FUN "fun" EQUAL "=" IFZ "ifz" THEN "then" ELSE "else"
%token <Name> LET "let" BE "be" IN "in" PLUS "+" MINUS "-" TIMES "*" LESS_EQUAL "<="
%token OTHER   /* strings, booleans and the like, which no rule takes */
%token PROMPT  /* comes before a bare expression at the REPL */

%type <const Expr*> expr
%type <Name> name
%type <Operator> operator
%type <Definition> definition
%type <std::vector<Definition>> definitions
%type <std::vector<Name>> names
%type <std::vector<const Expr*>> exprs

%%

program
  : "(" "define" "(" definitions ")" "for" expr ")"   { tree.program(@$, $4, $7); }
  | PROMPT expr                                       { tree.bare($2); }
  ;

definition
  : "(" "fun" name "(" names ")" "=" expr ")"         { $$ = tree.definition(@$, $3, $5, $8); }
  ;

expr
  : NUMBER                                            { $$ = tree.make<Number>(@$, $1); }
  | name                                              { $$ = tree.make<Variable>(@$, $1.symbol); }
  | "(" expr operator expr ")"                        { $$ = tree.make<Binary>(@$, $2, $3, $4); }
  | "(" "ifz" expr "then" expr "else" expr ")"        { $$ = tree.make<IfZero>(@$, $3, $5, $7); }
  | "(" "let" name "be" expr "in" expr ")"            { $$ = tree.make<Let>(@$, $3, $5, $7); }
  | "(" name "(" exprs ")" ")"                        { $$ = tree.call(@$, $2, $4); }
  ;

operator
  : "+"                                               { $$ = Operator::Add; }
  | "-"                                               { $$ = Operator::Subtract; }
  | "*"                                               { $$ = Operator::Multiply; }
  | "<="                                              { $$ = Operator::LessEqual; }
  ;

/* Only "ifz" and "let" are reserved. */
name
  : SYMBOL | "define" | "for" | "fun" | "=" | "then" | "else" | "be" | "in" | "+" | "-" | "*" | "<="
  ;

definitions: %empty {} | definitions definition       { $$ = append($1, $2); } ;
names:       %empty {} | names name                   { $$ = append($1, $2); } ;
exprs:       %empty {} | exprs expr                   { $$ = append($1, $2); } ;

%%

INTERPRETAR_DEFINE_ERROR_REPORTS(interpretar::firstorder::Parser)
