// The statements and expressions of C, and those of C++ that scanners use. Types, casts and the
// braces of lists come here already marked (workbench/c_code/phrases.h), so the grammar needs no
// table of names. A label is a statement of its own.

%require "3.8"
%skeleton "lalr1.cc"
%expect 0

%define api.namespace {twinparse::workbench::c}
%define api.parser.class {Parser}
%define api.value.type {twinparse::workbench::c::Node*}
%define api.token.prefix {TOKEN_}

%code requires {
#include "twinparse/workbench/c_code/phrases.h"
}

%param {const std::vector<Phrase>& phrases} {Store& store} {ParsedPhrases& result}

%code {
#include <algorithm>

namespace twinparse::workbench::c {

static int yylex(Node** value, const std::vector<Phrase>& phrases, Store& store,
                 ParsedPhrases& result);

static Node* with(Node* node, const Node* part) {
  node->parts.push_back(part);
  if (part != nullptr) node->place.end = std::max(node->place.end, part->place.end);
  return node;
}

static Node* closed(Node* node, const Node* closer) {
  node->place.end = std::max(node->place.end, closer->place.end);
  return node;
}

}  // namespace twinparse::workbench::c

// A node with the text of `head`, which starts where `head` does, or where `left` does.
#define NODE(kind, head, ...) store.add(Kind::kind, head->text, head->place, {__VA_ARGS__})
#define INFIX(kind, left, head, ...) \
  store.add(Kind::kind, head->text, left->place, {left, __VA_ARGS__})
}

// In the order of PhraseKind, and then of `fixed_phrases`.
%token NAME "name"  NUMBER "number"  CHARACTER "character"  STRING "string"
  UNREADABLE "unreadable"  TYPE "type"  CAST "cast"  LIST "list {"  ASSIGNER "+="  PREFIX "!"
%token IF "if"  ELSE "else"  WHILE "while"  DO "do"  FOR "for"  SWITCH "switch"  CASE "case"
  DEFAULT "default"  BREAK "break"  CONTINUE "continue"  GOTO "goto"  RETURN "return"  TRY "try"
  CATCH "catch"  THROW "throw"  BEGIN "BEGIN"  ARROW "->"  INCREMENT "++"  DECREMENT "--"
  SHIFT_LEFT "<<"  SHIFT_RIGHT ">>"  AT_MOST "<="  AT_LEAST ">="  EQUAL "=="  UNEQUAL "!="
  AND "&&"  OR "||"  ELLIPSIS "..."

%precedence THEN
%precedence "else"

%right '=' "+=" '?' "BEGIN"
%left "||"
%left "&&"
%left '|'
%left '^'
%left '&'
%left "==" "!="
%left '<' '>' "<=" ">="
%left "<<" ">>"
%left '+' '-'
%left '*' '/' '%'

%%

code: statements                        { result.block = $1; }

statements:
  %empty                                { $$ = store.add(Kind::block, "", {}); }
| statements statement                  { $$ = with($1, $2); }

block: '{' statements '}'               { $$ = $2; $$->place.begin = $1->place.begin; }

statement:
  block
| ';'                                   { $$ = NODE(block, $1, ); }
| simple ';'
| "name" ':'                            { $$ = NODE(label, $1, ); }
| "case" value ':'                      { $$ = NODE(case_, $1, $2, nullptr); }
| "case" value "..." value ':'          { $$ = NODE(case_, $1, $2, $4); }
| "default" ':'                         { $$ = NODE(case_, $1, nullptr, nullptr); }
| "if" head statement %prec THEN        { $$ = NODE(if_, $1, $2, $3, nullptr); }
| "if" head statement "else" statement  { $$ = NODE(if_, $1, $2, $3, $5); }
| "switch" head statement               { $$ = NODE(switch_, $1, $2, $3); }
| "while" head statement                { $$ = NODE(loop, $1, nullptr, $2, nullptr, $3); }
| "do" statement "while" head           { $$ = NODE(do_, $1, $2, $4); }
| "for" '(' optional ';' optional ';' optional ')' statement
                                        { $$ = NODE(loop, $1, $3, $5, $7, $9); }
| "for" '(' declaration ':' expression ')' statement
                                        { $$ = NODE(range_for, $1, $3, $5, $7); }
| "break" ';'                           { $$ = NODE(jump, $1, ); }
| "continue" ';'                        { $$ = NODE(jump, $1, ); }
| "goto" "name" ';'                     { $$ = NODE(jump, $1, $2); }
| "return" ';'                          { $$ = NODE(return_, $1, nullptr); }
| "return" expression ';'               { $$ = NODE(return_, $1, $2); }
| "throw" ';'                           { $$ = NODE(prefix, $1, nullptr); }
| "throw" expression ';'                { $$ = NODE(prefix, $1, $2); }
| attempt

attempt:
  "try" block                           { $$ = NODE(try_, $1, $2); }
| attempt "catch" block                 { $$ = with($1, $3); }

head:
  '(' simple ')'                        { $$ = $2; }
| '(' simple ';' simple ')'             { $$ = NODE(block, $2, $2, $4); }

optional: %empty { $$ = nullptr; } | simple

simple: expression | declaration

declaration:
  "type"                                { $$ = NODE(declaration, $1, ); }
| declarators

declarators:
  "type" initialized                    { $$ = NODE(declaration, $1, $2); }
| declarators ',' initialized           { $$ = with($1, $3); }

initialized:
  declarator
| declarator '=' value                  { $1->parts[0] = $3; $$ = closed($1, $3); }
| declarator '(' items ')'              { $1->parts[0] = $3; $$ = closed($1, $4); }
| declarator list                       { $1->parts[0] = $2; $$ = closed($1, $2); }

declarator:
  sized
| '*' declarator                        { $$ = $2; $$->stars = $$->stars > 0 ? 2 : 1; }
| '&' declarator                        { $$ = $2; $$->is_reference = true; }

sized:
  "name"                                { $$ = NODE(declarator, $1, nullptr); }
| sized '[' optional ']'                { $$ = with($1, $3); }

expression:
  value
| expression ',' value                  { $$ = INFIX(binary, $1, $2, $3); }

value:
  operand
| "BEGIN" value                         { $$ = NODE(prefix, $1, $2); }
| value '=' value                       { $$ = INFIX(assignment, $1, $2, $3); }
| value "+=" value                      { $$ = INFIX(assignment, $1, $2, $3); }
| value '?' expression ':' value %prec '?'  { $$ = INFIX(conditional, $1, $2, $3, $5); }
| value "||" value                      { $$ = INFIX(binary, $1, $2, $3); }
| value "&&" value                      { $$ = INFIX(binary, $1, $2, $3); }
| value '|' value                       { $$ = INFIX(binary, $1, $2, $3); }
| value '^' value                       { $$ = INFIX(binary, $1, $2, $3); }
| value '&' value                       { $$ = INFIX(binary, $1, $2, $3); }
| value "==" value                      { $$ = INFIX(binary, $1, $2, $3); }
| value "!=" value                      { $$ = INFIX(binary, $1, $2, $3); }
| value '<' value                       { $$ = INFIX(binary, $1, $2, $3); }
| value '>' value                       { $$ = INFIX(binary, $1, $2, $3); }
| value "<=" value                      { $$ = INFIX(binary, $1, $2, $3); }
| value ">=" value                      { $$ = INFIX(binary, $1, $2, $3); }
| value "<<" value                      { $$ = INFIX(binary, $1, $2, $3); }
| value ">>" value                      { $$ = INFIX(binary, $1, $2, $3); }
| value '+' value                       { $$ = INFIX(binary, $1, $2, $3); }
| value '-' value                       { $$ = INFIX(binary, $1, $2, $3); }
| value '*' value                       { $$ = INFIX(binary, $1, $2, $3); }
| value '/' value                       { $$ = INFIX(binary, $1, $2, $3); }
| value '%' value                       { $$ = INFIX(binary, $1, $2, $3); }

operand:
  postfix
| list
| prefix operand                        { $$ = NODE(prefix, $1, $2); }
| "cast" operand                        { $$ = NODE(cast, $1, $2); }

prefix: "!" | '-' | '+' | '*' | '&' | "++" | "--"

postfix:
  "name" | "number" | "character" | "string" | "unreadable"
| '(' expression ')'                    { $$ = closed($2, $3); $$->place.begin = $1->place.begin; }
| "name" list                           { $$ = NODE(call, $1, $1);
                                          for (const Node* item : $2->parts) with($$, item); }
| postfix '(' items ')'                 { $$ = closed(NODE(call, $1, $1), $4);
                                          for (const Node* item : $3->parts) with($$, item); }
| postfix '[' expression ']'            { $$ = closed(INFIX(index, $1, $2, $3), $4); }
| postfix '.' "name"                    { $$ = closed(INFIX(member, $1, $3, ), $3); }
| postfix "->" "name"                   { $$ = closed(INFIX(member, $1, $3, ), $3); }
| postfix "++"                          { $$ = closed(INFIX(postfix, $1, $2, ), $2); }
| postfix "--"                          { $$ = closed(INFIX(postfix, $1, $2, ), $2); }

list: "list {" items '}'                { $$ = closed($2, $3); $$->place.begin = $1->place.begin; }

items:
  %empty                                { $$ = store.add(Kind::list, "", {}); }
| some_items
| some_items ','

some_items:
  item                                  { $$ = NODE(list, $1, $1); }
| some_items ',' item                   { $$ = with($1, $3); }

item:
  value
| '.' "name" '=' value                  { $$ = NODE(designated, $2, $4); }

%%

namespace twinparse::workbench::c {

static int token_of(const Phrase& phrase) {
  static constexpr std::string_view fixed_phrases[] = {
      "if", "else", "while", "do", "for", "switch", "case", "default", "break", "continue", "goto",
      "return", "try", "catch", "throw", "BEGIN", "->", "++", "--", "<<", ">>", "<=", ">=", "==",
      "!=", "&&", "||", "..."};
  if (phrase.kind != PhraseKind::fixed) {
    return Parser::token::TOKEN_NAME + static_cast<int>(phrase.kind);
  }
  if (phrase.text.size() == 1 && phrase.text[0] > 0) return phrase.text[0];
  const auto* const found = std::ranges::find(fixed_phrases, phrase.text);
  if (found == std::end(fixed_phrases)) return Parser::token::TOKEN_YYUNDEF;
  return Parser::token::TOKEN_IF + static_cast<int>(found - fixed_phrases);
}

static int yylex(Node** value, const std::vector<Phrase>& phrases, Store& store,
                 ParsedPhrases& result) {
  if (result.next++ >= phrases.size()) return Parser::token::TOKEN_YYEOF;
  const Phrase& phrase = phrases[result.next - 1];
  // The first kinds of phrase and of node are in the same order.
  const auto kind = static_cast<Kind>(std::min(phrase.kind, PhraseKind::unreadable));
  *value = store.add(kind, phrase.text, phrase.place);
  return token_of(phrase);
}

void Parser::error(const std::string&) {}

ParsedPhrases parse_phrases(const std::vector<Phrase>& phrases, Store& store) {
  ParsedPhrases result;
  if (Parser(phrases, store, result).parse() != 0) result.block = nullptr;
  --result.next;
  return result;
}

}  // namespace twinparse::workbench::c
