/* pl's grammar is that of Racket's data: a program may give any special form's name another meaning,
   so only the expander, which knows the scopes, can tell the forms apart. */

%require "3.8"
%language "c++"
%expect 0
%locations
%define api.namespace {interpretar::pl}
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
#include "grammar/pl/builder.hpp"
}

%token OPEN "(" CLOSE ")" DOT "." OPEN_VECTOR "#(" BOX "#&"
%token <const Datum*> LITERAL SYMBOL
%token <Name> QUOTE_MARK

%type <const Datum*> datum
%type <std::vector<const Datum*>> data

%%

file
  : data                                        { tree.file($1); }
  ;

datum
  : LITERAL
  | SYMBOL
  | "(" data ")"                                { $$ = tree.list(@$, $2); }
  | "(" data datum "." datum ")"                { $$ = tree.dotted(@$, append($2, $3), $5); }
  | "(" data datum "." datum "." data datum ")" { $$ = tree.infix(@$, append($2, $3), $5, append($7, $8)); }
  | "#(" data ")"                               { $$ = tree.vector(@$, $2); }
  | "#&" datum                                  { $$ = tree.datum<sexpr::Box>(@$, $2); }
  | QUOTE_MARK datum                            { $$ = tree.quotation(@$, $1, $2); }
  ;

data
  : %empty                                      { $$ = {}; }
  | data datum                                  { $$ = append($1, $2); }
  ;

%%

INTERPRETAR_DEFINE_ERROR_REPORTS(interpretar::pl::Parser)
