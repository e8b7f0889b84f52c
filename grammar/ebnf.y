// The rules of EBNF. Both styles come here as the same tokens: a name and its arrow are one `head`,
// and the marks of the blackboard style are symbols (workbench/ebnf/layout.h).

%require "3.8"
%skeleton "lalr1.cc"
%expect 0

%define api.namespace {twinparse::workbench::ebnf}
%define api.parser.class {Parser}
%define api.value.type variant
%define api.value.automove
%define api.token.constructor
%define api.token.prefix {TOKEN_}

%code requires {
#include "twinparse/workbench/notations/ebnf/syntax.h"
}

%param {const std::vector<Lexeme>& tokens} {std::uint32_t& next}
%parse-param {Parse& result}

%code {
namespace twinparse::workbench::ebnf {

using Kind = Expression::Kind;

static Parser::symbol_type yylex(const std::vector<Lexeme>& tokens, std::uint32_t& next);

template <class Item>
static std::vector<Item> appended(std::vector<Item> items, Item item) {
  items.push_back(std::move(item));
  return items;
}

static Expression choice_of(std::vector<Alternative> alternatives) {
  Expression choice = Expression::choice({});
  for (Alternative& alternative : alternatives) choice.items.push_back(std::move(alternative.items));
  return choice;
}

}  // namespace twinparse::workbench::ebnf
}

// In the order of TokenKind. A token's value is its index.
%token <std::uint32_t>  HEAD "head"  SYMBOL "symbol"  BAR "|"
%token  COMMA ","  TERMINATOR ";"  STAR "*"  PLUS "+"  QUESTION "?"
  OPEN_ROUND "("  CLOSE_ROUND ")"  OPEN_SQUARE "["  CLOSE_SQUARE "]"  OPEN_CURLY "{"  CLOSE_CURLY "}"

%nterm <std::vector<Alternative>> alternatives
%nterm <std::vector<Expression>> items
%nterm <Expression> sequence item primary

%%

definitions:
  definition ending
| definitions definition ending

ending: %empty | ";"

definition:
  "head"[head] alternatives[body]         { result.definitions.push_back({$head, $body}); }

alternatives:
  sequence[s]                             { $$.push_back({$s, 0}); }
| alternatives[list] "|"[bar] sequence[s] { $$ = appended($list, {$s, $bar}); }

sequence:
  %empty                        { $$ = Expression::sequence({}); }
| items                         { $$ = Expression::sequence($items); }

items:
  item                          { $$.push_back($item); }
| items[list] item              { $$ = appended($list, $item); }
| items[list] "," item          { $$ = appended($list, $item); }

item:
  primary
| primary "*"                   { $$ = Expression::wrap(Kind::repetition, $primary); }
| primary "+"                   { $$ = Expression::wrap(Kind::one_or_more, $primary); }
| primary "?"                   { $$ = Expression::wrap(Kind::optional, $primary); }

primary:
  "symbol"[token]               { $$ = Expression::of($token); }
| "(" alternatives[inner] ")"   { $$ = choice_of($inner); }
| "[" alternatives[inner] "]"   { $$ = Expression::wrap(Kind::optional, choice_of($inner)); }
| "{" alternatives[inner] "}"   { $$ = Expression::wrap(Kind::repetition, choice_of($inner)); }

%%

namespace twinparse::workbench::ebnf {

static Parser::symbol_type yylex(const std::vector<Lexeme>& tokens, std::uint32_t& next) {
  const std::uint32_t index = next++;
  const TokenKind kind = tokens[index].kind;
  if (kind == TokenKind::end) return Parser::make_YYEOF();
  if (kind > TokenKind::close_curly) return Parser::make_YYUNDEF();
  const int token =
      Parser::token::TOKEN_HEAD + static_cast<int>(kind) - static_cast<int>(TokenKind::head);
  return kind <= TokenKind::bar ? Parser::symbol_type(token, index) : Parser::symbol_type(token);
}

// The reader words the message: it knows the text.
void Parser::error(const std::string&) { result.refused = next - 1; }

Parse parse(const std::vector<Lexeme>& tokens) {
  Parse result;
  std::uint32_t next = 0;
  Parser(tokens, next, result).parse();
  return result;
}

}  // namespace twinparse::workbench::ebnf
