// The baseline: Mini-Pascal as the calc++ example of Bison's manual would have it, with variants,
// a heap node for each phrase, lines and columns, and the default tables. Nothing in it is tuned,
// and nothing is slowed: values are moved, and there are no assertions and no trace.

%require "3.8"
%language "c++"
%expect 0
%locations
%define api.token.raw
%define api.token.constructor
%define api.token.prefix {TOKEN_}
%define api.value.type variant
%define api.value.automove
%define parse.error detailed
%param {yy::location& cursor}
%parse-param {ast::Ptr& result}

%code requires {
#include "ast.h"
}

%code provides {
#define YY_DECL yy::parser::symbol_type yylex(yy::location& cursor)
YY_DECL;
}

%code {
using namespace ast;
using std::make_unique;

static List append(List list, Ptr item) {
  if (item) list.push_back(std::move(item));
  return list;
}
}

%token PROGRAM "program" VAR "var" BEGIN "begin" END "end" READ "read" WRITE "write"
       IF "if" THEN "then" ELSE "else" WHILE "while" DO "do" FOR "for" TO "to" DOWNTO "downto"
       OR "or" AND "and" NOT "not" DIV "div" MOD "mod" TRUE "true" FALSE "false"
       PLUS "+" MINUS "-" STAR "*" EQ "=" NE "<>" LT "<" GT ">" LE "<=" GE ">="
       OPEN "(" CLOSE ")" ASSIGN ":=" COLON ":" SEMICOLON ";" COMMA "," DOT "."
%token <long long> INTEGER
%token <std::string> NAME STRING

%nterm <ast::Ptr> group block statement item exp name
%nterm <ast::List> groups names statements items
%nterm <bool> is_downward

%precedence "then"
%precedence "else"
%nonassoc "=" "<>" "<" ">" "<=" ">="
%left "+" "-" "or"
%left "*" "div" "mod" "and"
%precedence "not"

%%

program:
  "program" name ";" statement "."          { result = make_unique<Program>(@$, $2, List(), $4); }
| "program" name ";" "var" groups block "." { result = make_unique<Program>(@$, $2, $5, $6); }

groups:
  group        { $$ = append({}, $1); }
| groups group { $$ = append($1, $2); }

group: names ":" name ";" { $$ = make_unique<Declaration>(@$, $1, $3); }

names:
  name           { $$ = append({}, $1); }
| names "," name { $$ = append($1, $3); }

block: "begin" statements "end" { $$ = make_unique<Block>(@$, $2); }

statements:
  statement                { $$ = append({}, $1); }
| statements ";" statement { $$ = append($1, $3); }

statement:
  %empty                                     { $$ = nullptr; }
| block                                      { $$ = $1; }
| name ":=" exp                              { $$ = make_unique<Assign>(@$, $1, $3); }
| "read" "(" names ")"                       { $$ = make_unique<Read>(@$, $3); }
| "write" "(" items ")"                      { $$ = make_unique<Write>(@$, $3); }
| "if" exp "then" statement                  { $$ = make_unique<If>(@$, $2, $4, nullptr); }
| "if" exp "then" statement "else" statement { $$ = make_unique<If>(@$, $2, $4, $6); }
| "while" exp "do" statement                 { $$ = make_unique<While>(@$, $2, $4); }
| "for" name ":=" exp is_downward exp "do" statement
                                             { $$ = make_unique<For>(@$, $2, $4, $5, $6, $8); }

is_downward:
  "to"     { $$ = false; }
| "downto" { $$ = true; }

items:
  item           { $$ = append({}, $1); }
| items "," item { $$ = append($1, $3); }

item:
  STRING { $$ = make_unique<String>(@$, $1); }
| exp    { $$ = $1; }

exp:
  exp "=" exp         { $$ = make_unique<Binary>(@$, Operator::equal, $1, $3); }
| exp "<>" exp        { $$ = make_unique<Binary>(@$, Operator::not_equal, $1, $3); }
| exp "<" exp         { $$ = make_unique<Binary>(@$, Operator::less, $1, $3); }
| exp ">" exp         { $$ = make_unique<Binary>(@$, Operator::greater, $1, $3); }
| exp "<=" exp        { $$ = make_unique<Binary>(@$, Operator::less_equal, $1, $3); }
| exp ">=" exp        { $$ = make_unique<Binary>(@$, Operator::greater_equal, $1, $3); }
| exp "+" exp         { $$ = make_unique<Binary>(@$, Operator::add, $1, $3); }
| exp "-" exp         { $$ = make_unique<Binary>(@$, Operator::subtract, $1, $3); }
| exp "or" exp        { $$ = make_unique<Binary>(@$, Operator::logical_or, $1, $3); }
| exp "*" exp         { $$ = make_unique<Binary>(@$, Operator::multiply, $1, $3); }
| exp "div" exp       { $$ = make_unique<Binary>(@$, Operator::div, $1, $3); }
| exp "mod" exp       { $$ = make_unique<Binary>(@$, Operator::mod, $1, $3); }
| exp "and" exp       { $$ = make_unique<Binary>(@$, Operator::logical_and, $1, $3); }
| "-" exp %prec "not" { $$ = make_unique<Unary>(@$, Operator::subtract, $2); }
| "+" exp %prec "not" { $$ = make_unique<Unary>(@$, Operator::add, $2); }
| "not" exp           { $$ = make_unique<Unary>(@$, Operator::logical_not, $2); }
| "(" exp ")"         { $$ = $2; }
| INTEGER             { $$ = make_unique<Integer>(@$, $1); }
| "true"              { $$ = make_unique<Boolean>(@$, true); }
| "false"             { $$ = make_unique<Boolean>(@$, false); }
| name                { $$ = $1; }

name: NAME { $$ = make_unique<Name>(@$, $1); }
