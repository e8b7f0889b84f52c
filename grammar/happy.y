// The files of Happy, the parser generator for Haskell. Haskell code is one token.

%require "3.8"
%skeleton "lalr1.cc"
%expect 0

%define api.namespace {twinparse::workbench::happy}
%define api.parser.class {Parser}
%define api.value.type variant
%define api.value.automove
%define api.token.constructor
%define api.token.prefix {TOKEN_}

%code requires {
#include "twinparse/workbench/notations/happy/syntax.h"
}

%code provides {
namespace twinparse::workbench::happy {
Parser::symbol_type next_token(void* scanner, Scan& scan);
}
}

%param {void* scanner} {Scan& scan}
%parse-param {File& file}

%code {
#define yylex next_token

template <class Item>
static std::vector<Item> appended(std::vector<Item> items, Item item) {
  items.push_back(std::move(item));
  return items;
}
}

%define parse.error detailed

%token <Span>  NAME "name"  CODE "{ code }"  SHIFT "%shift"
%token <Associativity>  LEVEL "%left, %right or %nonassoc"
%token  NUMBER "number"  TOKEN "%token"  START "%name"  DIRECTIVE "directive"
  PREC "%prec"  SECTION "%%"  TYPE "::"  COLON ":"  BAR "|"  SEMICOLON ";"  OPEN "("  CLOSE ")"  COMMA ","

%nterm <std::vector<Span>> names parameters parameter_list
%nterm <std::vector<Alternative>> alternatives
%nterm <Alternative> alternative
%nterm <std::vector<Term>> terms arguments
%nterm <Term> term
%nterm <Span> action

%%

file: code directives "%%" rules code

code: %empty | code "{ code }"

directives: %empty | directives directive

directive:
  "%token" tokens
| "%name" "name"                          { file.starts.emplace_back(); }
| "%name" "name" "name"[start]            { file.starts.push_back($start); }
| LEVEL[sort] names                       { file.levels.push_back({$sort, $names}); }
| "directive" operands

tokens: %empty | tokens "name"[token] "{ code }"  { file.tokens.push_back($token); }

names:
  %empty                                  { }
| names[list] "name"[name]                { $$ = appended($list, $name); }

operands: %empty | operands "{ code }" | operands "name" | operands "number"

rules: rule | rules rule

rule:
  "name"[name] parameters signature ":" alternatives
    { file.rules.push_back({$name, $parameters, $alternatives}); }

signature: %empty | "::" "{ code }" | "::" "{ code }" "name"

parameters:
  %empty                                  { }
| "(" parameter_list ")"                  { $$ = $parameter_list; }

parameter_list:
  "name"[name]                            { $$.push_back($name); }
| parameter_list[list] "," "name"[name]   { $$ = appended($list, $name); }

alternatives:
  alternative                             { $$.push_back($alternative); }
| alternatives[list] "|" alternative      { $$ = appended($list, $alternative); }

alternative:
  terms action                            { $$ = {$terms, $action}; }
| terms "%prec" "name"[name] action       { $$ = {$terms, $action, $name}; }
| terms "%shift"[mark] action             { $$ = {$terms, $action, $mark}; }

action: "{ code }" | "{ code }" ";"

terms:
  %empty                                  { }
| terms[list] term                        { $$ = appended($list, $term); }

term:
  "name"[name]                            { $$.name = $name; }
| "name"[name] "(" arguments ")"          { $$ = {$name, $arguments}; }

arguments:
  term                                    { $$.push_back($term); }
| arguments[list] "," term                { $$ = appended($list, $term); }

%%

void twinparse::workbench::happy::Parser::error(const std::string& message) {
  scan.fail(message.substr(message.find(", ") + 2));
}
