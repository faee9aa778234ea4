/* The books' notation: E -> E + T | T. */

%require "3.8"
%language "c++"
%expect 0
%locations
%define api.namespace {interpretar::lr::book}
%define api.parser.class {Parser}
%define api.location.type {Span}
%define api.value.type variant
%define api.value.automove
%define api.token.constructor
%define parse.error custom
%define parse.lac full
%param {void* scanner}
%parse-param {Reading& in} {Lines& tree}

%code requires {
#include "lr/notations/book/lines.hpp"
}
%code {
namespace interpretar::lr::book { static Parser::symbol_type yylex(void* scanner); }
}

%token END 0 "the end of the file"
%token ARROW "an arrow (->, → or ::=)" BAR "|" NEWLINE "the end of the line"
%token <Word> NAME "a nonterminal"
%token <Piece> PIECE "a symbol"

%type <std::vector<Piece>> pieces
%type <Word> left

%%

lines: line | lines NEWLINE line ;

line
  : %empty
  | alternatives
  ;

alternatives
  : left ARROW pieces         { tree.push_back({$1, @2, $3}); }
  | "|" pieces                { continueRule(tree, @1, $2); }
  | alternatives "|" pieces   { continueRule(tree, @2, $3); }
  ;

left
  : NAME                      { $$ = $1; }
  | left NAME                 { $$ = joined($1, $2); }
  ;

pieces
  : %empty                    { }
  | pieces PIECE              { $$ = $1; append($$, $2); }
  ;

%%

void interpretar::lr::book::Parser::report_syntax_error(const context& it) const { reportSyntaxError<Parser>(it, in); }
void interpretar::lr::book::Parser::error(const Span& place, const std::string& why) { malformed(place, why); }
