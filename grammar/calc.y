// calc: arithmetic with comparisons, calls and let. The rules are flat and ambiguous, and the
// precedence declarations pick the tree. docs/design/architecture.md explains the settings.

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
  INTEGER "integer"  REAL "real"  NAME "name"
  LET "let"  IN "in"  EQUAL "="  COMMA ","  OPEN "("  CLOSE ")"
  PLUS "+"  MINUS "-"  STAR "*"  SLASH "/"  CARET "^"
  LT "<"  GT ">"  LE "<="  GE ">="  EQ "=="  NE "!="

// From loose to tight. "in" is the loosest, so the body of a let reaches as far as it can.
%precedence "in"
%nonassoc "<" ">" "<=" ">=" "==" "!="
%left "+" "-"
%left "*" "/"
%precedence SIGN
%right "^"

%%

exp
  : exp[l] "<"  exp[r]         { $$ = tree.node(Kind::less, $l, $r); }
  | exp[l] ">"  exp[r]         { $$ = tree.node(Kind::greater, $l, $r); }
  | exp[l] "<=" exp[r]         { $$ = tree.node(Kind::less_equal, $l, $r); }
  | exp[l] ">=" exp[r]         { $$ = tree.node(Kind::greater_equal, $l, $r); }
  | exp[l] "==" exp[r]         { $$ = tree.node(Kind::double_equal, $l, $r); }
  | exp[l] "!=" exp[r]         { $$ = tree.node(Kind::bang_equal, $l, $r); }
  | exp[l] "+"  exp[r]         { $$ = tree.node(Kind::add, $l, $r); }
  | exp[l] "-"  exp[r]         { $$ = tree.node(Kind::subtract, $l, $r); }
  | exp[l] "*"  exp[r]         { $$ = tree.node(Kind::multiply, $l, $r); }
  | exp[l] "/"  exp[r]         { $$ = tree.node(Kind::divide, $l, $r); }
  | exp[l] "^"  exp[r]         { $$ = tree.node(Kind::power, $l, $r); }
  | "-"[op] exp[e] %prec SIGN  { $$ = tree.node(Kind::neg, $op, $e); }
  | "+"[op] exp[e] %prec SIGN  { $$ = tree.node(Kind::pos, $op, $e); }
  | "integer"                  { $$ = tree.leaf(Kind::integer, $1); }
  | "real"                     { $$ = tree.leaf(Kind::real, $1); }
  | "name"                     { $$ = tree.leaf(Kind::name, $1); }
  | "(" exp ")"                { $$ = join($1, $2, $3); }
  | identifier "(" arguments ")"[close]
      { $$ = tree.node(Kind::call, $identifier, $arguments, $close); }
  | "let"[let] identifier "=" exp[value] "in" exp[body]
      { $$ = tree.node(Kind::let, $let, $identifier, $value, $body); }
  ;

arguments
  : exp
  | arguments "," exp          { $$ = join($1, $3); }
  ;

// Nodes are stored in reading order, so a name becomes a leaf before what follows it is parsed.
identifier
  : "name"                     { $$ = tree.leaf(Kind::name, $1); }
  ;
