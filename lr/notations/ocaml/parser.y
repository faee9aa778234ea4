/* A file of ocamlyacc's or of Menhir's. A rule that calls menhir() is only Menhir's. */

%require "3.8"
%language "c++"
%expect 0
%locations
%define api.namespace {interpretar::lr::ocaml}
%define api.parser.class {Parser}
%define api.location.type {Span}
%define api.value.type variant
%define api.value.automove
%define api.token.constructor
%define parse.error custom
%define parse.lac full
%param {void* scanner}
%parse-param {Reading& in} {Builder& tree}

%code requires {
#include "lr/notations/ocaml/builder.hpp"
}
%code {
namespace interpretar::lr::ocaml { static Parser::symbol_type yylex(void* scanner); }
}

%token END 0 "the end of the file"
%token SEPARATOR "%%" HEADER "%{" TOKEN "%token" START "%start" TYPE "%type" PREC "%prec"
%token PUBLIC "%public" INLINE "%inline" PARAMETER "%parameter" ABOUT_SYMBOLS "%on_error_reduce"
%token LET "let" DEFINE ":=" DEFINE_INLINE "==" EQUAL "=" COLON ":" BAR "|" SEMICOLON ";" COMMA ","
%token OPEN "(" CLOSE ")" WILDCARD "_" ACTION "an {action}" ANGLED "a <type>"
%token <Word> NAME "a name" ALIAS "an alias" LEVEL "%left" MODIFIER "?"

/* A bar just after the colon is only layout, and ends no empty alternative. */
%precedence NO_BAR
%precedence "|"

%type <Word> symbol
%type <std::vector<Word>> symbols names parameters
%type <std::optional<Word>> precedence
%type <bool> flags definer
%type <Term> actual argument producer operand
%type <std::vector<Term>> actuals arguments producers expressions
%type <Branch> production sequence
%type <std::vector<Branch>> productions group branches choices

%%

file: declarations "%%" rules  { tree.file.rulesStart = @2.begin; } ;

declarations: %empty | declarations declaration ;

declaration
  : HEADER
  | ";"
  | "%token" type tokens
  | "%start" symbols                     { tree.declare({"%start", @1}, $2); }
  | "%start" ANGLED symbols              { tree.menhir(@2); tree.declareTyped({"%start", @1}, $3); }
  | "%type" ANGLED actuals               { tree.giveTypes($3); }
  | LEVEL symbols                        { tree.declare($1, $2); }
  | "%parameter" ANGLED                  { tree.menhir(@1); }
  | ABOUT_SYMBOLS actuals                { tree.menhir(@1); }
  ;

type: %empty | ANGLED ;
comma: %empty | "," ;
tokens: token | tokens comma token ;

token
  : NAME                                 { tree.declare({"%token", @1}, {$1}); }
  | NAME ALIAS                           { tree.declareAlias($1, $2); }
  ;

symbol
  : NAME                                 { $$ = $1; }
  | ALIAS                                { $$ = $1; }
  ;

symbols
  : symbol                               { $$.push_back($1); }
  | symbols comma symbol                 { $$ = $1; $$.push_back($3); }
  ;

actuals
  : actual                               { $$.push_back($1); }
  | actuals comma actual                 { $$ = $1; $$.push_back($3); }
  ;

rules: %empty | rules rule ;

rule
  : head ":" bar branches semicolons     { tree.endRule(@3.begin < @3.end ? @3 : @2, $4); }
  | new_head choices                     { tree.endRule(@1, $2); }
  ;

head: flags NAME parameters              { tree.beginRule($2, $3, $1); } ;
bar: %empty %prec NO_BAR | "|" ;
semicolons: %empty | semicolons ";" ;

flags
  : %empty                               { $$ = false; }
  | flags "%public"                      { tree.menhir(@2); tree.isPublic = true; $$ = $1; }
  | flags "%inline"                      { tree.menhir(@2); $$ = true; }
  ;

parameters
  : %empty                               { }
  | "(" names ")"                        { tree.menhir(@$); $$ = $2; }
  ;

names
  : NAME                                 { $$.push_back($1); }
  | names "," NAME                       { $$ = $1; $$.push_back($3); }
  ;

branches
  : group                                { $$ = $1; }
  | branches "|" group                   { $$ = joined($1, @2, $3); }
  ;

group: productions ACTION precedence     { $$ = tree.withAction($1, @2, $3); } ;

productions
  : production                           { $$.push_back($1); }
  | productions "|" production           { tree.menhir(@2); $$ = joined($1, @2, {$3}); }
  ;

production
  : precedence                           { $$ = {{}, $1, @$}; }
  | producers precedence                 { $$ = {$1, $2, @$}; }
  ;

precedence
  : %empty                               { }
  | "%prec" symbol                       { $$ = $2; }
  ;

producers
  : producer                             { $$.push_back($1); }
  | producers producer                   { $$ = $1; $$.push_back($2); }
  | producers ";"                        { tree.menhir(@2); $$ = $1; }
  ;

producer
  : actual                               { $$ = $1; }
  | NAME "=" actual                      { tree.menhir(@2); $$ = $3; }
  ;

actual
  : symbol                               { $$ = applied($1, {}, @$); }
  | symbol "(" arguments ")"             { tree.menhir(@$); $$ = applied($1, $3, @$); }
  | actual MODIFIER                      { tree.menhir(@$); $$ = applied($2, {$1}, @$); }
  ;

arguments
  : argument                             { $$.push_back($1); }
  | arguments "," argument               { $$ = $1; $$.push_back($3); }
  ;

argument
  : actual                               { $$ = $1; }
  | branches                             { $$ = tree.anonymous($1, @$); }
  ;

/* Menhir's newer syntax: let sum := a = sum; PLUS; b = term; { a + b } | term */

new_head: flags "let" NAME parameters definer  { tree.menhir(@2); tree.beginRule($3, $4, $5); } ;

definer
  : ":="                                 { $$ = false; }
  | "=="                                 { $$ = true; }
  ;

choices
  : sequence                             { $$.push_back($1); }
  | "|" sequence                         { $$ = joined({}, @1, {$2}); }
  | choices "|" sequence                 { $$ = joined($1, @2, {$3}); }
  ;

sequence
  : operand                              { $$ = {{$1}, {}, @$}; }
  | operand ";" sequence                 { $$ = preceded($1, $3, @$); }
  | pattern "=" operand ";" sequence     { $$ = preceded($3, $5, @$); }
  | result precedence                    { $$ = {{}, $2, @$, @1, in.riskIn(@1)}; }
  | "%prec" symbol result                { $$ = {{}, $2, @$, @3, in.riskIn(@3)}; }
  ;

result: ACTION | ANGLED ;
pattern: NAME | "_" | "(" ")" | "(" patterns ")" ;
patterns: pattern | patterns "," pattern ;

operand
  : symbol                               { $$ = applied($1, {}, @$); }
  | symbol "(" expressions ")"           { $$ = applied($1, $3, @$); }
  | operand MODIFIER                     { $$ = applied($2, {$1}, @$); }
  ;

expressions
  : choices                              { $$.push_back(tree.anonymous($1, @$)); }
  | expressions "," choices              { $$ = $1; $$.push_back(tree.anonymous($3, @3)); }
  ;

%%

void interpretar::lr::ocaml::Parser::report_syntax_error(const context& it) const { reportSyntaxError<Parser>(it, in); }
void interpretar::lr::ocaml::Parser::error(const Span& place, const std::string& why) { malformed(place, why); }
