/* As much of Python 2 and 3 as it takes to find a grammar. Any other statement is skipped by an
   error rule. The header of a block is a statement of its own here; syntax.cpp nests them. */

%require "3.8"
%language "c++"
%expect 0
%locations
%define api.namespace {interpretar::lr::ply}
%define api.parser.class {Parser}
%define api.location.type {Span}
%define api.value.type variant
%define api.value.automove
%define api.token.constructor
%param {void* scanner}
%parse-param {Reading& in} {Syntax& tree}

%code requires {
#include "lr/notations/ply/syntax.hpp"
}
%code {
namespace interpretar::lr::ply { static Parser::symbol_type yylex(void* scanner); }
}

%token END 0 NEWLINE BLOCK_COLON BLOCK OTHER KEYWORD
%token DEF "def" CLASS "class" FOR "for" IN "in" FROM "from" IMPORT "import" AS "as" RETURN "return"
%token ASSIGN "=" EXTEND "+=" PLUS "+" STAR "*" DOT "." COMMA "," COLON ":" AT "@" OPERATOR ATOM
%token OPEN "(" CLOSE ")" OPEN_SQUARE "[" CLOSE_SQUARE "]" OPEN_CURLY "{" CLOSE_CURLY "}"
%token <Word> NAME STRING

%type <Word> module
%type <Expr> values value primary text element targets
%type <std::vector<Expr>> elements
%type <std::vector<Import>> imports
%type <Import> import

%%

file: %empty | file statement              { yyerrok; } ;

statement
  : NEWLINE
  | "def" NAME error end                   { tree.add({Statement::Def, @$, $2}); }
  | "class" values BLOCK_COLON             { tree.add({Statement::Class, @$, {}, $2}); }
  | "for" targets "in" values BLOCK_COLON  { tree.add({Statement::For, @$, {}, $4, $2}); }
  | BLOCK error end                        { tree.add({Statement::Block, @$}); }
  | "@" error NEWLINE                      { tree.add({Statement::Decorator, @$}); }
  | "import" imports NEWLINE               { tree.add({Statement::Imports, @$, {}, {}, {}, $2}); }
  | "from" module "import" imports NEWLINE { tree.add({Statement::Imports, @$, $2, {}, {}, $4}); }
  | values "=" values NEWLINE              { tree.add({Statement::Assign, @$, {}, $3, $1}); }
  | values "+=" values NEWLINE             { tree.add({Statement::Extend, @$, {}, $3, $1}); }
  | values assigns error NEWLINE           { tree.add({Statement::Assign, @$, {}, {}, $1}); }
  | values NEWLINE                         { tree.add({Statement::Evaluate, @$, {}, $1}); }
  | "return" values NEWLINE                { tree.add({Statement::Other, @$}); }
  | error BLOCK_COLON                      { tree.add({Statement::Block, @$}); }
  | error NEWLINE                          { tree.add({Statement::Other, @$}); }
  ;

end: BLOCK_COLON | NEWLINE ;
assigns: "=" | "+=" ;

imports
  : import                                 { $$.push_back($1); }
  | imports "," import                     { $$ = $1; $$.push_back($3); }
  | imports ","                            { $$ = $1; }
  | "(" imports ")"                        { $$ = $2; }
  ;

import
  : module                                 { $$.name = $1.text; $$.alias = $$.name; }
  | module "as" NAME                       { $$ = {$1.text, $3.text}; }
  | "*"                                    { $$ = {"*", "*"}; }
  ;

module
  : NAME                                   { $$ = $1; }
  | "."                                    { $$ = {".", @$}; }
  | module NAME                            { $$ = {$1.text + $2.text, @$}; }
  | module "."                             { $$ = {$1.text + '.', @$}; }
  ;

targets
  : NAME                                   { $$ = named($1); }
  | NAME "," NAME                          { $$ = node(Expr::List, @$, {named($1), named($3)}); }
  | "(" targets ")"                        { $$ = $2; }
  ;

values
  : elements                               { $$ = tupleIfSeveral($1, @$); }
  | elements ","                           { $$ = node(Expr::List, @$, $1); }
  ;

elements
  : element                                { $$.push_back($1); }
  | elements "," element                   { $$ = $1; $$.push_back($3); }
  ;

element
  : value                                  { $$ = $1; }
  | "*" value                              { $$ = node(Expr::Spread, @$, {$2}); }
  | value ":" value                        { $$ = node(Expr::List, @$, {$1, $3}); }
  | NAME KEYWORD value                     { $$ = node(Expr::Keyword, @$, {$3}, $1.text); }
  | element "for" targets "in" value       { $$ = node(Expr::Each, @$, {$1, $3, $5}); }
  ;

value
  : primary                                { $$ = $1; }
  | value "+" primary                      { $$ = sum($1, $3, @$); }
  | value OPERATOR primary                 { $$ = node(Expr::Unknown, @$); }
  ;

primary
  : NAME                                   { $$ = named($1); }
  | text                                   { $$ = $1; }
  | ATOM                                   { $$ = node(Expr::Unknown, @$); }
  | "(" ")"                                { $$ = node(Expr::List, @$); }
  | "[" "]"                                { $$ = node(Expr::List, @$); }
  | "{" "}"                                { $$ = node(Expr::Dict, @$); }
  | "(" values ")"                         { $$ = $2; $$.span = @$; }
  | "[" elements comma "]"                 { $$ = node(Expr::List, @$, $2); }
  | "{" elements comma "}"                 { $$ = node(Expr::Dict, @$, $2); }
  | primary "." NAME                       { $$ = node(Expr::Attribute, @$, {$1}, $3.text); }
  | primary "[" value "]"                  { $$ = node(Expr::Index, @$, {$1, $3}); }
  | primary "(" ")"                        { $$ = tree.call($1, {}, @$); }
  | primary "(" elements comma ")"         { $$ = tree.call($1, $3, @$); }
  ;

comma: %empty | "," ;

text
  : STRING                                 { $$ = node(Expr::Text, @$); appendLiteral($$, $1); }
  | text STRING                            { $$ = $1; appendLiteral($$, $2); }
  ;

%%

void interpretar::lr::ply::Parser::error(const Span& /*place*/, const std::string& /*why*/) {}
