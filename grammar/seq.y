// seq: each digit says how many sequences follow it.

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

%token ZERO "0"  ONE "1"  TWO "2"

%%

s
  : "0"      { $$ = tree.node(Kind::a, $1); }
  | "1" s    { $$ = tree.node(Kind::b, $1, $2); }
  | "2" s s  { $$ = tree.node(Kind::c, $1, $2, $3); }
  ;
