// Mini-Pascal. Precedence settles the operators and the dangling else, and the last section
// recovers from errors. docs/design/architecture.md explains the settings.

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
  INTEGER "integer"  NAME "name"  STRING "string"  TRUE "true"  FALSE "false"
  PROGRAM "program"  VAR "var"  KW_BEGIN "begin"  KW_END "end"  READ "read"  WRITE "write"
  IF "if"  THEN "then"  ELSE "else"  WHILE "while"  DO "do"  FOR "for"  TO "to"  DOWNTO "downto"
  ASSIGN ":="  COLON ":"  SEMICOLON ";"  COMMA ","  DOT "."  OPEN "("  CLOSE ")"
  EQ "="  NE "<>"  LT "<"  GT ">"  LE "<="  GE ">="
  PLUS "+"  MINUS "-"  OR "or"  STAR "*"  DIV "div"  MOD "mod"  AND "and"  NOT "not"

// Shifting "else" beats finishing an if without one, so an else belongs to the nearest if.
%precedence "then"
%precedence "else"

// From loose to tight.
%nonassoc "=" "<>" "<" ">" "<=" ">="
%left "+" "-" "or"
%left "*" "div" "mod" "and"
%precedence SIGN "not"

%%

program
  : "program"[first] identifier files ";" body "."[last]
      { $$ = tree.node(Kind::program, $first, $identifier, $body, $last); }
  ;

files: %empty | "(" file_names ")" ;
file_names: "name" | file_names "," "name" ;

body
  : statement
  | "var" declarations block   { $$ = join($declarations, $block); }
  ;

declarations: groups ;

groups
  : group
  | groups group               { $$ = join($1, $2); }
  | groups "var" group         { $$ = join($1, $3); }
  ;

group
  : identifiers ":" identifier[type] ";"
      { $$ = tree.node(Kind::var, $identifiers, $type); }
  ;

identifiers
  : identifier
  | identifiers "," identifier { $$ = join($1, $3); }
  ;

identifier
  : "name"                     { $$ = tree.leaf(Kind::name, $1); }
  ;

block
  : "begin" steps "end"        { $$ = tree.node(Kind::block, $1, $2, $3); }
  ;

steps
  : step
  | steps ";" step             { $$ = join($1, $3); }
  ;

// An empty statement leaves no node in a block, and is an empty block elsewhere. $0 is the token
// before it.
step
  : action
  | %empty                     { $$ = after($0); }
  ;

statement
  : action
  | %empty                     { $$ = tree.node(Kind::block, after($0)); }
  ;

action
  : block
  | identifier ":=" exp        { $$ = tree.node(Kind::assign, $identifier, $exp); }
  | "read"                     { $$ = tree.node(Kind::read, $1); }
  | "read" "(" ")"             { $$ = tree.node(Kind::read, $1, $3); }
  | "read" "(" identifiers ")" { $$ = tree.node(Kind::read, $1, $identifiers, $4); }
  | "write"                    { $$ = tree.node(Kind::write, $1); }
  | "write" "(" ")"            { $$ = tree.node(Kind::write, $1, $3); }
  | "write" "(" items ")"      { $$ = tree.node(Kind::write, $1, $items, $4); }
  | "if" exp "then" statement[yes]
      { $$ = tree.node(Kind::conditional, $1, $exp, $yes); }
  | "if" exp "then" statement[yes] "else" statement[no]
      { $$ = tree.node(Kind::conditional, $1, $exp, $yes, $no); }
  | "while" exp "do" statement
      { $$ = tree.node(Kind::while_loop, $1, $exp, $statement); }
  | "for" identifier ":=" exp[from] "to" exp[to] "do" statement
      { $$ = tree.node(Kind::for_up, $1, $identifier, $from, $to, $statement); }
  | "for" identifier ":=" exp[from] "downto" exp[to] "do" statement
      { $$ = tree.node(Kind::for_down, $1, $identifier, $from, $to, $statement); }
  ;

items
  : item
  | items "," item             { $$ = join($1, $3); }
  ;

item
  : exp
  | "string"                   { $$ = tree.leaf(Kind::string, $1); }
  ;

exp
  : exp[l] "="   exp[r]        { $$ = tree.node(Kind::equal, $l, $r); }
  | exp[l] "<>"  exp[r]        { $$ = tree.node(Kind::less_greater, $l, $r); }
  | exp[l] "<"   exp[r]        { $$ = tree.node(Kind::less, $l, $r); }
  | exp[l] ">"   exp[r]        { $$ = tree.node(Kind::greater, $l, $r); }
  | exp[l] "<="  exp[r]        { $$ = tree.node(Kind::less_equal, $l, $r); }
  | exp[l] ">="  exp[r]        { $$ = tree.node(Kind::greater_equal, $l, $r); }
  | exp[l] "+"   exp[r]        { $$ = tree.node(Kind::add, $l, $r); }
  | exp[l] "-"   exp[r]        { $$ = tree.node(Kind::subtract, $l, $r); }
  | exp[l] "or"  exp[r]        { $$ = tree.node(Kind::logical_or, $l, $r); }
  | exp[l] "*"   exp[r]        { $$ = tree.node(Kind::multiply, $l, $r); }
  | exp[l] "div" exp[r]        { $$ = tree.node(Kind::div, $l, $r); }
  | exp[l] "mod" exp[r]        { $$ = tree.node(Kind::mod, $l, $r); }
  | exp[l] "and" exp[r]        { $$ = tree.node(Kind::logical_and, $l, $r); }
  | "-"[op] exp[e] %prec SIGN  { $$ = tree.node(Kind::neg, $op, $e); }
  | "+"[op] exp[e] %prec SIGN  { $$ = tree.node(Kind::pos, $op, $e); }
  | "not"[op] exp[e]           { $$ = tree.node(Kind::logical_not, $op, $e); }
  | "integer"                  { $$ = tree.leaf(Kind::integer, $1); }
  | "name"                     { $$ = tree.leaf(Kind::name, $1); }
  | "true"                     { $$ = tree.leaf(Kind::boolean, $1); }
  | "false"                    { $$ = tree.leaf(Kind::boolean, $1); }
  | "(" exp ")"                { $$ = join($1, $2, $3); }
  ;

// Recovery. After an error the parser skips to the ";" or "end" that closes the statement, and
// yyerrok makes it report the very next error. A block on the way is checked but its ";" and "end"
// close nothing outside it: YYERROR goes back to skipping, without a report.

step
  : error                      { yyerrok; }
  | skipped_block              { YYERROR; }
  ;

skipped_block: error "begin" { yyerrok; } steps "end" ;

group: error ";" { yyerrok; } ;
declarations: error { yyerrok; } | groups error { yyerrok; } ;

program
  : skipped_block                                { YYERROR; }
  | error "var" { yyerrok; } declarations block  { YYERROR; }
  ;
