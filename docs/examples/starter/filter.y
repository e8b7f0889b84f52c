// The rules are flat and ambiguous, and the precedence declarations pick the tree.

%require "3.2"
%skeleton "lalr1.cc"
%expect 0

%define api.namespace {filter}
%define api.parser.class {BisonParser}
%define api.value.type {Phrase}
%parse-param {void* scanner} {const twinparse::Span& last_token} {twinparse::TreeBuilder& tree}
%lex-param {void* scanner}

%code requires {
#include "filter.h"
}
%code {
int filter_lex(filter::Phrase* value, void* scanner);
#define yylex filter_lex
}

%token
  NAME "name"  NUMBER "number"  INVALID "invalid character"
  OR "or"  AND "and"  NOT "not"  IN "in"

// From loose to tight.
%left "or"
%left "and"
%precedence "not"

%%

filter
  : filter "or" filter       { $$ = tree.node(kind::either, $1, $3); }
  | filter "and" filter      { $$ = tree.node(kind::both, $1, $3); }
  | "not" filter             { $$ = tree.node(kind::negation, $1, $2); }
  | '(' filter ')'           { $$ = join($1, $2, $3); }
  | name '=' value           { $$ = tree.node(kind::equal, $1, $3); }
  | name '<' value           { $$ = tree.node(kind::less, $1, $3); }
  | name '>' value           { $$ = tree.node(kind::greater, $1, $3); }
  | name "in" '[' values ']' { $$ = tree.node(kind::member, $1, $4, $5); }
  ;

values
  : value
  | values ',' value         { $$ = join($1, $3); }
  ;

value
  : name
  | "number"                 { $$ = tree.leaf(kind::number, $1); }
  ;

name
  : "name"                   { $$ = tree.leaf(kind::name, $1); }
  ;

%%

void filter::BisonParser::error(const std::string&) { throw SyntaxError(last_token.begin); }
