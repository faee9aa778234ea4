/* A file of Happy's. */

%require "3.8"
%language "c++"
%expect 0
%locations
%define api.namespace {interpretar::lr::happy}
%define api.parser.class {Parser}
%define api.location.type {Span}
%define api.value.type variant
%define api.value.automove
%define api.token.constructor
%define parse.error custom
%define parse.lac full
%param {void* scanner}
%parse-param {Reading& in} {Parts& tree}

%code requires {
#include "lr/notations/happy/parts.hpp"
}
%code {
namespace interpretar::lr::happy { static Parser::symbol_type yylex(void* scanner); }
}

%token END 0 "the end of the file"
%token SEPARATOR "%%" TOKEN "%token" PREC "%prec" SHIFT "%shift"
%token TYPED "::" COLON ":" BAR "|" SEMICOLON ";" COMMA "," OPEN "(" CLOSE ")" CODE "some {code}"
%token <Word> NAME "a name" NUMBER "a number" DIRECTIVE "a directive"

%type <std::vector<Word>> words names parameters
%type <std::optional<Word>> precedence
%type <Term> term
%type <std::vector<Term>> terms arguments
%type <Branch> production
%type <std::vector<Branch>> productions

%%

file: code directives "%%" rules code    { tree.file.rulesStart = @3.begin; } ;

code: %empty | CODE ;
directives: directive | directives directive ;

directive
  : "%token" tokens
  | DIRECTIVE words                      { tree.file.declarations.push_back({$1, $2}); }
  ;

tokens: token | tokens token ;
token: NAME CODE                         { tree.file.declarations.push_back({{"%token", @1}, {$1}}); } ;

words
  : %empty                               { }
  | words NAME                           { $$ = $1; $$.push_back($2); }
  | words NUMBER                         { $$ = $1; $$.push_back($2); }
  | words CODE                           { $$ = $1; }
  ;

rules: rule | rules rule ;
rule: NAME parameters type ":" productions  { tree.rules.push_back({$1, $2, joined({}, @4, $5)}); } ;
type: %empty | "::" CODE | "::" CODE NAME ;

parameters
  : %empty                               { }
  | "(" names ")"                        { $$ = $2; }
  ;

names
  : NAME                                 { $$.push_back($1); }
  | names "," NAME                       { $$ = $1; $$.push_back($3); }
  ;

productions
  : production                           { $$.push_back($1); }
  | productions "|" production           { $$ = joined($1, @2, {$3}); }
  ;

production: terms precedence CODE semicolon  { $$ = {$1, $2, @$, @3, in.riskIn(@3)}; } ;
semicolon: %empty | ";" ;

precedence
  : %empty                               { }
  | "%prec" NAME                         { $$ = $2; }
  | "%shift"                             { $$ = Word{"%shift", @1}; }
  ;

terms
  : %empty                               { }
  | terms term                           { $$ = $1; $$.push_back($2); }
  ;

term
  : NAME                                 { $$ = applied($1, {}, @$); }
  | NAME "(" arguments ")"               { $$ = applied($1, $3, @$); }
  ;

arguments
  : term                                 { $$.push_back($1); }
  | arguments "," term                   { $$ = $1; $$.push_back($3); }
  ;

%%

void interpretar::lr::happy::Parser::report_syntax_error(const context& it) const { reportSyntaxError<Parser>(it, in); }
void interpretar::lr::happy::Parser::error(const Span& place, const std::string& why) { malformed(place, why); }
