/* The grammar of the typed lambda calculus. One parse reads one program, up to its ";". */

%require "3.8"
%language "c++"
%expect 0
%locations
%define api.namespace {interpretar::lambda}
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
#include "grammar/lambda/builder.hpp"
}
%code provides {
namespace interpretar::lambda { Parser::symbol_type scan(Parsing& parsing); }
}

%token <std::string_view> NUMERAL
%token <Name> IDENTIFIER
%token LAMBDA "lambda" LAZY "lazy" REC "rec" LET "let" IN "in" END "end"
%token OPEN "(" CLOSE ")" DOT "." EQUAL "=" SEMICOLON ";"
%token PROMPT

%type <const Expr*> exp application

%%

program
  : stop
  | exp stop                                  { tree.program($1); }
  | PROMPT stop
  | PROMPT exp stop                           { tree.program($2); }
  | PROMPT "let" IDENTIFIER "=" exp stop      { tree.program($5, $3.symbol); }
  | error ";"                                 /* skips what is left of a malformed program */
  ;

stop: ";" | %empty ;

exp
  : NUMERAL                                   { $$ = tree.make<Numeral>(@$, $1); }
  | IDENTIFIER                                { $$ = tree.make<Identifier>(@$, $1.symbol); }
  | "(" application ")"                       { $$ = tree.bracketed(@$, $2); }
  | "lambda" IDENTIFIER "." exp               { $$ = tree.make<Abstraction>(@$, Passing::Eager, $2, $4); }
  | "lazy" IDENTIFIER "." exp                 { $$ = tree.make<Abstraction>(@$, Passing::Lazy, $2, $4); }
  | "rec" IDENTIFIER "." exp                  { $$ = tree.make<Rec>(@$, $2, $4); }
  | "let" IDENTIFIER "=" exp "in" exp "end"   { $$ = tree.make<Let>(@$, $2, $4, $6); }
  ;

application
  : exp                                       { $$ = $1; }
  | application exp                           { $$ = tree.make<Apply>(@$, $1, $2); }
  ;

%%

INTERPRETAR_DEFINE_ERROR_REPORTS(interpretar::lambda::Parser)
