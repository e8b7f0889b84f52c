// Lua 5.4, after section 9 of its manual. Precedence settles the operators, and lets a "(" continue
// a call even on a new line. docs/design/architecture.md explains the settings.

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

// Whether the expression that was finished last can have several values. Brackets cut it to one.
static bool has_many_values(const twinparse::TreeBuilder& tree) {
  using twinparse::Kind;
  const Kind kind = tree.nodes().back().kind;
  return kind == Kind::call || kind == Kind::method_call || kind == Kind::vararg;
}
}

%token
  NAME "name"  INTEGER "integer"  REAL "real"  STRING "string"
  AND "and"  BREAK "break"  DO "do"  ELSE "else"  ELSEIF "elseif"  END "end"  FALSE "false"
  FOR "for"  FUNCTION "function"  GOTO "goto"  IF "if"  IN "in"  LOCAL "local"  NIL "nil"
  NOT "not"  OR "or"  REPEAT "repeat"  RETURN "return"  THEN "then"  TRUE "true"  UNTIL "until"
  WHILE "while"
  PLUS "+"  MINUS "-"  STAR "*"  SLASH "/"  DOUBLE_SLASH "//"  PERCENT "%"  CARET "^"  HASH "#"
  AMPERSAND "&"  TILDE "~"  BAR "|"  SHIFT_LEFT "<<"  SHIFT_RIGHT ">>"  CONCAT ".."
  EQ "=="  NE "~="  LT "<"  GT ">"  LE "<="  GE ">="  ASSIGN "="
  OPEN "("  CLOSE ")"  OPEN_BRACE "{"  CLOSE_BRACE "}"  OPEN_BRACKET "["  CLOSE_BRACKET "]"
  DOUBLE_COLON "::"  COLON ":"  SEMICOLON ";"  COMMA ","  DOT "."  ELLIPSIS "..."

// From loose to tight.
%left "or"
%left "and"
%left "<" ">" "<=" ">=" "~=" "=="
%left "|"
%left "~"
%left "&"
%left "<<" ">>"
%right ".."
%left "+" "-"
%left "*" "/" "//" "%"
%precedence UNARY
%right "^"

// Shifting "(" beats finishing what stands before it, so a = f (g)() is one statement.
%precedence FINISHED
%precedence "("

%%

chunk: block ;

// $0 is the token before an empty block.
block
  : %empty                       { $$ = tree.node(Kind::block, after($0)); }
  | statements                   { $$ = tree.node(Kind::block, $1); }
  | return_statement             { $$ = tree.node(Kind::block, $1); }
  | statements return_statement  { $$ = tree.node(Kind::block, $1, $2); }
  ;

statements
  : statement
  | statements statement         { $$ = join($1, $2); }
  ;

statement
  : ";"
  | call %prec FINISHED
  | targets "=" expressions      { $$ = tree.node(Kind::assignment, $1, $3); }
  | "::" identifier "::"         { $$ = tree.node(Kind::label, $1, $2, $3); }
  | "break"                      { $$ = tree.node(Kind::break_statement, $1); }
  | "goto" identifier            { $$ = tree.node(Kind::goto_statement, $1, $2); }
  | "do" block "end"             { $$ = tree.node(Kind::do_block, $1, $2, $3); }
  | "while" exp "do" block "end" { $$ = tree.node(Kind::while_loop, $1, $exp, $block, $5); }
  | "repeat" block "until" exp   { $$ = tree.node(Kind::repeat_loop, $1, $block, $exp); }
  | "if" exp "then" block branches
      { $$ = tree.node(Kind::conditional, $1, $exp, $block, $branches); }
  | "for" identifier "=" range "do" block "end"[end]
      { $$ = tree.node(Kind::for_up, $1, $identifier, $range, $block, $end); }
  | "for" loop_names "in" expressions "do" block "end"[end]
      { $$ = tree.node(Kind::for_in, $1, $loop_names, $expressions, $block, $end); }
  | "function" function_name body
      { $$ = tree.node(Kind::function_statement, $1, $2, $3); }
  | "local" "function" identifier body
      { $$ = tree.node(Kind::local_function, $1, $identifier, $body); }
  | "local" local_names          { $$ = tree.node(Kind::local, $1, $2); }
  | "local" local_names "=" expressions
      { $$ = tree.node(Kind::local, $1, $local_names, $expressions); }
  ;

return_statement
  : return_values
  | return_values ";"            { $$ = join($1, $2); }
  ;

return_values
  : "return"                     { $$ = tree.node(Kind::return_statement, $1); }
  | "return" expressions         { $$ = tree.node(Kind::return_statement, $1, $2); }
  ;

branches
  : "end"
  | "else" block "end"           { $$ = join($1, $2, $3); }
  | elseifs "end"                { $$ = join($1, $2); }
  | elseifs "else" block "end"   { $$ = join($1, $3, $4); }
  ;

elseifs
  : "elseif" exp "then" block    { $$ = tree.node(Kind::elseif, $1, $exp, $block); }
  | elseifs "elseif" exp "then" block
      { $$ = join($1, tree.node(Kind::elseif, $2, $exp, $block)); }
  ;

range
  : exp "," exp                  { $$ = join($1, $3); }
  | exp "," exp "," exp          { $$ = join($1, $3, $5); }
  ;

targets: variables               { $$ = tree.node(Kind::targets, $1); } ;
loop_names: identifiers          { $$ = tree.node(Kind::names, $1); } ;
local_names: declarations        { $$ = tree.node(Kind::names, $1); } ;

variables
  : variable
  | variables "," variable       { $$ = join($1, $3); }
  ;

declarations
  : declaration
  | declarations "," declaration { $$ = join($1, $3); }
  ;

declaration
  : identifier
  | identifier "<" identifier ">"  { $$ = tree.node(Kind::attribute, $1, $3, $4); }
  ;

identifiers
  : identifier
  | identifiers "," identifier   { $$ = join($1, $3); }
  ;

identifier: "name"               { $$ = tree.leaf(Kind::name, $1); } ;

function_name
  : path
  | path ":" identifier          { $$ = tree.node(Kind::method, $1, $3); }
  ;

path
  : identifier
  | path "." identifier          { $$ = tree.node(Kind::field, $1, $3); }
  ;

body: parameters block "end"     { $$ = join($1, $2, $3); } ;

parameters
  : "(" ")"                      { $$ = tree.node(Kind::parameters, $1, $2); }
  | "(" identifiers ")"          { $$ = tree.node(Kind::parameters, $1, $2, $3); }
  | "(" vararg ")"               { $$ = tree.node(Kind::parameters, $1, $2, $3); }
  | "(" identifiers "," vararg ")"  { $$ = tree.node(Kind::parameters, $1, $2, $4, $5); }
  ;

vararg: "..."                    { $$ = tree.leaf(Kind::vararg, $1); } ;

expressions
  : exp
  | expressions "," exp          { $$ = join($1, $3); }
  ;

exp
  : exp[l] "or"  exp[r]          { $$ = tree.node(Kind::logical_or, $l, $r); }
  | exp[l] "and" exp[r]          { $$ = tree.node(Kind::logical_and, $l, $r); }
  | exp[l] "<"   exp[r]          { $$ = tree.node(Kind::less, $l, $r); }
  | exp[l] ">"   exp[r]          { $$ = tree.node(Kind::greater, $l, $r); }
  | exp[l] "<="  exp[r]          { $$ = tree.node(Kind::less_equal, $l, $r); }
  | exp[l] ">="  exp[r]          { $$ = tree.node(Kind::greater_equal, $l, $r); }
  | exp[l] "~="  exp[r]          { $$ = tree.node(Kind::tilde_equal, $l, $r); }
  | exp[l] "=="  exp[r]          { $$ = tree.node(Kind::double_equal, $l, $r); }
  | exp[l] "|"   exp[r]          { $$ = tree.node(Kind::bit_or, $l, $r); }
  | exp[l] "~"   exp[r]          { $$ = tree.node(Kind::bit_xor, $l, $r); }
  | exp[l] "&"   exp[r]          { $$ = tree.node(Kind::bit_and, $l, $r); }
  | exp[l] "<<"  exp[r]          { $$ = tree.node(Kind::shift_left, $l, $r); }
  | exp[l] ">>"  exp[r]          { $$ = tree.node(Kind::shift_right, $l, $r); }
  | exp[l] ".."  exp[r]          { $$ = tree.node(Kind::concatenate, $l, $r); }
  | exp[l] "+"   exp[r]          { $$ = tree.node(Kind::add, $l, $r); }
  | exp[l] "-"   exp[r]          { $$ = tree.node(Kind::subtract, $l, $r); }
  | exp[l] "*"   exp[r]          { $$ = tree.node(Kind::multiply, $l, $r); }
  | exp[l] "/"   exp[r]          { $$ = tree.node(Kind::divide, $l, $r); }
  | exp[l] "//"  exp[r]          { $$ = tree.node(Kind::floor_divide, $l, $r); }
  | exp[l] "%"   exp[r]          { $$ = tree.node(Kind::percent, $l, $r); }
  | exp[l] "^"   exp[r]          { $$ = tree.node(Kind::power, $l, $r); }
  | "-"   exp[e] %prec UNARY     { $$ = tree.node(Kind::neg, $1, $e); }
  | "not" exp[e] %prec UNARY     { $$ = tree.node(Kind::logical_not, $1, $e); }
  | "#"   exp[e] %prec UNARY     { $$ = tree.node(Kind::len, $1, $e); }
  | "~"   exp[e] %prec UNARY     { $$ = tree.node(Kind::bnot, $1, $e); }
  | "nil"                        { $$ = tree.leaf(Kind::nil, $1); }
  | "true"                       { $$ = tree.leaf(Kind::boolean, $1); }
  | "false"                      { $$ = tree.leaf(Kind::boolean, $1); }
  | "integer"                    { $$ = tree.leaf(Kind::integer, $1); }
  | "real"                       { $$ = tree.leaf(Kind::real, $1); }
  | "string"                     { $$ = tree.leaf(Kind::string, $1); }
  | "function" body              { $$ = tree.node(Kind::function, $1, $2); }
  | vararg
  | table
  | variable %prec FINISHED
  | call %prec FINISHED
  | group %prec FINISHED
  ;

// The manual's prefixexp is a variable, a call or a group. As a rule of its own, it would put a
// choice between two reductions after a call, which precedence cannot settle.
variable
  : "name"                       { $$ = tree.leaf(Kind::name, $1); }
  | variable "[" exp "]"         { $$ = tree.node(Kind::index, $1, $3, $4); }
  | call     "[" exp "]"         { $$ = tree.node(Kind::index, $1, $3, $4); }
  | group    "[" exp "]"         { $$ = tree.node(Kind::index, $1, $3, $4); }
  | variable "." "name"          { $$ = tree.node(Kind::field, $1, tree.leaf(Kind::name, $3)); }
  | call     "." "name"          { $$ = tree.node(Kind::field, $1, tree.leaf(Kind::name, $3)); }
  | group    "." "name"          { $$ = tree.node(Kind::field, $1, tree.leaf(Kind::name, $3)); }
  ;

call
  : variable arguments                 { $$ = tree.node(Kind::call, $1, $2); }
  | call     arguments                 { $$ = tree.node(Kind::call, $1, $2); }
  | group    arguments                 { $$ = tree.node(Kind::call, $1, $2); }
  | variable ":" identifier arguments  { $$ = tree.node(Kind::method_call, $1, $3, $4); }
  | call     ":" identifier arguments  { $$ = tree.node(Kind::method_call, $1, $3, $4); }
  | group    ":" identifier arguments  { $$ = tree.node(Kind::method_call, $1, $3, $4); }
  ;

group
  : "(" exp ")"
      { $$ = has_many_values(tree) ? tree.node(Kind::paren, $1, $2, $3) : join($1, $2, $3); }
  ;

arguments
  : "(" ")"                      { $$ = join($1, $2); }
  | "(" expressions ")"          { $$ = join($1, $2, $3); }
  | "string"                     { $$ = tree.leaf(Kind::string, $1); }
  | table
  ;

table
  : "{" "}"                      { $$ = tree.node(Kind::table, $1, $2); }
  | "{" entries "}"              { $$ = tree.node(Kind::table, $1, $2, $3); }
  | "{" entries "," "}"          { $$ = tree.node(Kind::table, $1, $2, $4); }
  | "{" entries ";" "}"          { $$ = tree.node(Kind::table, $1, $2, $4); }
  ;

entries
  : entry
  | entries "," entry            { $$ = join($1, $3); }
  | entries ";" entry            { $$ = join($1, $3); }
  ;

entry
  : exp
  | identifier "=" exp           { $$ = tree.node(Kind::named_entry, $1, $3); }
  | "[" exp "]" "=" exp          { $$ = tree.node(Kind::keyed_entry, $1, $2, $5); }
  ;
