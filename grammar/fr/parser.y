/* The grammar of FR files. "(" and ")" stand for brackets of any shape, and a word is a token of its
   own only at the head of a form. Constructors and macros are grouped by their number of fields. */

%require "3.8"
%language "c++"
%expect 0
%locations
%define api.namespace {interpretar::fr}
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
#include "grammar/fr/builder.hpp"
}

%token OPEN "(" CLOSE ")"
%token <Name> NULLARY UNARY BINARY TERNARY SYMBOL
%token <Name> INTERPRETER  /* all that is inside a struct, a function or a macro of the student's own */
%token <Name> DEFINE "define" REQUIRE "require" PROVIDE "provide" QUOTE "quote" LAMBDA "lambda"
%token <Name> LIST "list" CONS "cons" FRI "fri" EQUAL "equal?" NEWLINE "newline"
%token <Name> DISPLAY "display" DISPLAYLN "displayln" PRINT "print" PRINTLN "println"
%token <Name> CHECK_EQUAL "check-equal?" CHECK_NOT_EQUAL "check-not-equal?"
%token <Name> CHECK_TRUE "check-true" CHECK_FALSE "check-false"
%token <Name> CHECK_EXN "check-exn" CHECK_NOT_EXN "check-not-exn" EXN_FAIL "exn:fail?"
%token <Name> TEST_CASE "test-case" TEST_SUITE "test-suite" RUN_TESTS "run-tests"
%token <const sexpr::Datum*> LITERAL
%token <Name> APOSTROPHE OTHER_MARK
%token DOT OPEN_VECTOR BOX

%type <const Expr*> statement expr term racket test optional
%type <std::vector<const Expr*>> exprs statements thunk
%type <const sexpr::Datum*> datum
%type <std::vector<const sexpr::Datum*>> data

%%

program
  : statement                                       { tree.result = $1; }
  | "(" "require" data ")"                          { tree.result = tree.make<Skipped>(@$, $2.symbol); }
  | "(" "provide" data ")"                          { tree.result = tree.make<Skipped>(@$, $2.symbol); }
  | "(" INTERPRETER ")"                             { tree.result = tree.make<Skipped>(@$, $2.symbol, true); }
  ;

statement
  : expr
  | "(" "define" SYMBOL expr ")"                    { $$ = tree.make<Define>(@$, $3, $4); }
  ;

expr: term | racket | test ;

term
  : "(" NULLARY ")"                                 { $$ = tree.term(@$, $2, {}); }
  | "(" UNARY expr ")"                              { $$ = tree.term(@$, $2, {$3}); }
  | "(" BINARY expr expr ")"                        { $$ = tree.term(@$, $2, {$3, $4}); }
  | "(" TERNARY expr expr expr ")"                  { $$ = tree.term(@$, $2, {$3, $4, $5}); }
  ;

racket
  : LITERAL                                         { $$ = tree.make<Literal>(@$, $1); }
  | SYMBOL                                          { $$ = tree.make<Reference>(@$, $1.symbol); }
  | APOSTROPHE datum                                { $$ = tree.make<Literal>(@$, $2); }
  | "(" "quote" datum ")"                           { $$ = tree.make<Literal>(@$, $3); }
  | "(" "list" exprs ")"                            { $$ = tree.call(@$, Procedure::List, $2, $3); }
  | "(" "cons" expr expr ")"                        { $$ = tree.call(@$, Procedure::Cons, $2, {$3, $4}); }
  | "(" "fri" expr optional ")"                     { $$ = tree.call(@$, Procedure::Fri, $2, {$3, $4}); }
  | "(" "equal?" expr expr ")"                      { $$ = tree.call(@$, Procedure::IsEqual, $2, {$3, $4}); }
  | "(" "display" expr ")"                          { $$ = tree.call(@$, Procedure::Display, $2, {$3}); }
  | "(" "displayln" expr ")"                        { $$ = tree.call(@$, Procedure::DisplayLine, $2, {$3}); }
  | "(" "print" expr ")"                            { $$ = tree.call(@$, Procedure::Print, $2, {$3}); }
  | "(" "println" expr ")"                          { $$ = tree.call(@$, Procedure::PrintLine, $2, {$3}); }
  | "(" "newline" ")"                               { $$ = tree.call(@$, Procedure::Newline, $2, {}); }
  ;

test
  : "(" "check-equal?" expr expr optional ")"       { $$ = tree.check(@$, Assertion::Equal, $2, {$3, $4}, $5); }
  | "(" "check-not-equal?" expr expr optional ")"   { $$ = tree.check(@$, Assertion::NotEqual, $2, {$3, $4}, $5); }
  | "(" "check-true" expr optional ")"              { $$ = tree.check(@$, Assertion::True, $2, {$3}, $4); }
  | "(" "check-false" expr optional ")"             { $$ = tree.check(@$, Assertion::False, $2, {$3}, $4); }
  | "(" "check-exn" "exn:fail?" thunk optional ")"  { $$ = tree.check(@$, Assertion::Raises, $2, $4, $5); }
  | "(" "check-not-exn" thunk optional ")"          { $$ = tree.check(@$, Assertion::DoesNotRaise, $2, $3, $4); }
  | "(" "test-case" expr statements ")"             { $$ = tree.group<TestCase>(@$, $3, $4); }
  | "(" "test-suite" expr statements ")"            { $$ = tree.group<TestSuite>(@$, $3, $4); }
  | "(" "run-tests" expr optional ")"               { $$ = tree.call(@$, Procedure::RunTests, $2, {$3, $4}); }
  ;

thunk
  : "(" "lambda" "(" ")" exprs expr ")"             { $$ = append($5, $6); }
  ;

datum
  : LITERAL
  | SYMBOL                                          { $$ = tree.datum<Symbol>(@$, $1.symbol); }
  | "(" data ")"                                    { $$ = tree.list(@$, $2); }
  | "(" data datum DOT datum ")"                    { $$ = tree.dotted(@$, append($2, $3), $5); }
  | OPEN_VECTOR data ")"                            { $$ = tree.vector(@$, $2); }
  | BOX datum                                       { $$ = tree.datum<sexpr::Box>(@$, $2); }
  | APOSTROPHE datum                                { $$ = tree.quotation(@$, $1, $2); }
  | OTHER_MARK datum                                { $$ = tree.quotation(@$, $1, $2); }
  ;

optional:   %empty { $$ = nullptr; } | expr ;
exprs:      %empty {} | exprs expr                  { $$ = append($1, $2); } ;
statements: %empty {} | statements statement        { $$ = append($1, $2); } ;
data:       %empty {} | data datum                  { $$ = append($1, $2); } ;

%%

INTERPRETAR_DEFINE_ERROR_REPORTS(interpretar::fr::Parser)
