// d: an untyped functional language. These rules are as ambiguous as they are on paper. Precedence
// rejects no sentence and only picks the tree.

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
  INTEGER "integer"  NAME "name"  TRUE "TRUE"  FALSE "FALSE"
  FN "FN"  MAPS_TO "=>"  IF "IF"  THEN "THEN"  ELSE "ELSE"
  EQUAL "="  PLUS "+"  STAR "*"  OPEN "("  CLOSE ")"

// From loose to tight. Application has no token: its rule gets a level by %prec, and each token
// that can start an argument is on that level too.
%precedence "=>" "ELSE"
%left "="
%left "+"
%left "*"
%left APPLICATION "integer" "name" "TRUE" "FALSE" "FN" "IF" "("

%%

term
  : "FN" parameter "=>" term[body]     { $$ = tree.node(Kind::fn, $1, $parameter, $body); }
  | "IF" term[condition] "THEN" term[yes] "ELSE" term[no]
      { $$ = tree.node(Kind::conditional, $1, $condition, $yes, $no); }
  | term[l] "=" term[r]                { $$ = tree.node(Kind::equal, $l, $r); }
  | term[l] "+" term[r]                { $$ = tree.node(Kind::add, $l, $r); }
  | term[l] "*" term[r]                { $$ = tree.node(Kind::multiply, $l, $r); }
  | term[l] term[r] %prec APPLICATION  { $$ = tree.node(Kind::app, $l, $r); }
  | "integer"                          { $$ = tree.leaf(Kind::integer, $1); }
  | "name"                             { $$ = tree.leaf(Kind::name, $1); }
  | "TRUE"                             { $$ = tree.leaf(Kind::boolean, $1); }
  | "FALSE"                            { $$ = tree.leaf(Kind::boolean, $1); }
  | "(" term ")"                       { $$ = join($1, $2, $3); }
  ;

parameter
  : "name"                             { $$ = tree.leaf(Kind::name, $1); }
  ;
