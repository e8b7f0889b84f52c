// ab: a prefix operator A, and an infix operator B that groups to the right.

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

%token ONE "1"  A "A"  B "B"  OPEN "("  CLOSE ")"

%right "B"

%%

b
  : b[l] "B" b[r]  { $$ = tree.node(Kind::b, $l, $r); }
  | "A"[op] p      { $$ = tree.node(Kind::a, $op, $p); }
  | p
  ;

p
  : "1"            { $$ = tree.leaf(Kind::integer, $1); }
  | "(" b ")"      { $$ = join($1, $2, $3); }
  ;
