/* The grammar of AE, WAE and FLANG. "{" and "}" stand for brackets of any shape. */

%require "3.8"
%language "c++"
%expect 0
%locations
%define api.namespace {interpretar::flang}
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
#include "grammar/flang/builder.hpp"
}

%token OPEN "{" CLOSE "}"
%token <Number> NUMBER
%token <Name> SYMBOL
%token <Name> PLUS "+" MINUS "-" TIMES "*" DIVIDE "/"
%token <Name> WITH "with" FUN "fun" CALL "call" CONS "cons" FIRST "first" SECOND "second"
%token OTHER  /* strings, booleans and the like, which no rule takes */

%type <const Expr*> expr
%type <Name> name

%%

program
  : expr                                    { tree.result = $1; }
  ;

expr
  : NUMBER                                  { $$ = tree.make<Number>(@$, $1); }
  | "{" "+" expr expr "}"                   { $$ = tree.make<Arithmetic>(@$, Operator::Add, $3, $4); }
  | "{" "-" expr expr "}"                   { $$ = tree.make<Arithmetic>(@$, Operator::Subtract, $3, $4); }
  | "{" "*" expr expr "}"                   { $$ = tree.make<Arithmetic>(@$, Operator::Multiply, $3, $4); }
  | "{" "/" expr expr "}"                   { $$ = tree.make<Arithmetic>(@$, Operator::Divide, $3, $4); }

  | name                                    { $$ = tree.inWae<Identifier>(@$, $1.symbol); }
  | "{" "with" "{" name expr "}" expr "}"   { $$ = tree.inWae<With>(@$, $4, $5, $7); }

  | "{" "fun" "{" name "}" expr "}"         { $$ = tree.inFun<Fun>(@$, $4, $6); }
  | "{" "call" expr expr "}"                { $$ = tree.inFun<Call>(@$, $3, $4); }
  | "{" "cons" expr expr "}"                { $$ = tree.inFlang<Cons>(@$, $3, $4); }
  | "{" "first" expr "}"                    { $$ = tree.inFlang<Select>(@$, Part::First, $3); }
  | "{" "second" expr "}"                   { $$ = tree.inFlang<Select>(@$, Part::Second, $3); }
  ;

/* A word is special only at the head of a form. */
name
  : SYMBOL | "+" | "-" | "*" | "/" | "with" | "fun" | "call" | "cons" | "first" | "second"
  ;

%%

INTERPRETAR_DEFINE_ERROR_REPORTS(interpretar::flang::Parser)
