// arith: sums and products, the smallest grammar with two levels of precedence.

%require "3.8"
%skeleton "lalr1.cc"
%expect 0

%define api.token.raw
%define api.value.type {Phrase}
%define parse.error custom
%define parse.lac full
%define parse.trace
%parse-param {Driver& driver} {TreeBuilder& tree}

%code requires {
#include "twinparse/engines/bison/driver.h"
}
%code {
#include "twinparse/engines/bison/bison_glue.h"
}

%token INTEGER "integer"  NAME "name"  PLUS "+"  STAR "*"  OPEN "("  CLOSE ")"

// From loose to tight.
%left "+"
%left "*"

%%

exp
  : exp[l] "+" exp[r]  { $$ = tree.node(Kind::add, $l, $r); }
  | exp[l] "*" exp[r]  { $$ = tree.node(Kind::multiply, $l, $r); }
  | "integer"          { $$ = tree.leaf(Kind::integer, $1); }
  | "name"             { $$ = tree.leaf(Kind::name, $1); }
  | "(" exp ")"        { $$ = join($1, $2, $3); }
  ;
