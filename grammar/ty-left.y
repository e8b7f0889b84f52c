// ty-left: function types whose arrow groups to the left.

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

%token BOOL "bool"  INT "int"  ARROW "->"  OPEN "("  CLOSE ")"

%left "->"

%%

ty
  : ty[l] "->" ty[r]  { $$ = tree.node(Kind::arrow, $l, $r); }
  | "bool"            { $$ = tree.leaf(Kind::type, $1); }
  | "int"             { $$ = tree.leaf(Kind::type, $1); }
  | "(" ty ")"        { $$ = join($1, $2, $3); }
  ;
