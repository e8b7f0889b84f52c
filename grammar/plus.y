// plus: a left-recursive sum. A sign takes a primary, so there is one sign at the most.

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

%token ONE "1"  PLUS "+"  MINUS "-"  OPEN "("  CLOSE ")"

%left "+"

%%

e
  : e[l] "+" e[r]  { $$ = tree.node(Kind::add, $l, $r); }
  | "-"[op] p      { $$ = tree.node(Kind::neg, $op, $p); }
  | p
  ;

p
  : "1"            { $$ = tree.leaf(Kind::integer, $1); }
  | "(" e ")"      { $$ = join($1, $2, $3); }
  ;
