// f: a simply typed functional language.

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

%token
  INTEGER "integer"  NAME "name"  TRUE "true"  FALSE "false"  BOOL "bool"  INT "int"
  IF "if"  THEN "then"  ELSE "else"  FN "fn"  COLON ":"  MAPS_TO "=>"  ARROW "->"
  LE "<="  PLUS "+"  MINUS "-"  STAR "*"  OPEN "("  CLOSE ")"

// From loose to tight. Application has no token, so those that can start an argument stand for it.
%nonassoc "<="
%left "+" "-"
%left "*"
%precedence "integer" "name" "true" "false" "("

%right "->"

%%

// These two forms are no operands, unless they are in brackets.
exp
  : "if" exp[condition] "then" exp[yes] "else" exp[no]
      { $$ = tree.node(Kind::conditional, $1, $condition, $yes, $no); }
  | "fn" parameter ":" ty "=>" exp[body]
      { $$ = tree.node(Kind::fn, $1, $parameter, $ty, $body); }
  | term
  ;

term
  : term[l] "<=" term[r]  { $$ = tree.node(Kind::less_equal, $l, $r); }
  | term[l] "+"  term[r]  { $$ = tree.node(Kind::add, $l, $r); }
  | term[l] "-"  term[r]  { $$ = tree.node(Kind::subtract, $l, $r); }
  | term[l] "*"  term[r]  { $$ = tree.node(Kind::multiply, $l, $r); }
  | term[f] atom          { $$ = tree.node(Kind::app, $f, $atom); }
  | atom
  ;

atom
  : "integer"             { $$ = tree.leaf(Kind::integer, $1); }
  | "name"                { $$ = tree.leaf(Kind::name, $1); }
  | "true"                { $$ = tree.leaf(Kind::boolean, $1); }
  | "false"               { $$ = tree.leaf(Kind::boolean, $1); }
  | "(" exp ")"           { $$ = join($1, $2, $3); }
  ;

parameter
  : "name"                { $$ = tree.leaf(Kind::name, $1); }
  ;

ty
  : ty[l] "->" ty[r]      { $$ = tree.node(Kind::arrow, $l, $r); }
  | "bool"                { $$ = tree.leaf(Kind::type, $1); }
  | "int"                 { $$ = tree.leaf(Kind::type, $1); }
  | "(" ty ")"            { $$ = join($1, $2, $3); }
  ;
