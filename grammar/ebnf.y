// The rules of EBNF and its dialects. All come here as the same tokens: a name and its arrow are one
// `head`, ABNF's "/" is a "|", and the marks of the blackboard style are symbols. Each scanner
// gives only the tokens that its notation has (notations/productions/syntax.h).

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
#include "twinparse/workbench/notations/productions/syntax.h"
}

%param {const std::vector<Lexeme>& tokens} {std::uint32_t& next}
%parse-param {Parse& result}

%code {
namespace twinparse::workbench::ebnf {

using Kind = Term::Kind;

static Parser::symbol_type yylex(const std::vector<Lexeme>& tokens, std::uint32_t& next);

template <class Item>
static std::vector<Item> appended(std::vector<Item> items, Item item) {
  items.push_back(std::move(item));
  return items;
}

template <class... Items>
static Term term(Kind kind, std::uint32_t token, Items... items) {
  Term result{kind, token};
  (result.items.push_back(std::move(items)), ...);
  return result;
}

static Term choice_of(std::vector<Alternative> alternatives) {
  Term choice{Kind::choice};
  for (Alternative& alternative : alternatives) choice.items.push_back(std::move(alternative.items));
  return choice;
}

}  // namespace twinparse::workbench::ebnf
}

// In the order of TokenKind. A token's value is its index.
%token <std::uint32_t>  HEAD "head"  SYMBOL "symbol"  BAR "|"  COUNT "count"  MINUS "-"  ELLIPSIS "..."
%token  COMMA ","  TERMINATOR ";"  STAR "*"  PLUS "+"  QUESTION "?"
  OPEN_ROUND "("  CLOSE_ROUND ")"  OPEN_SQUARE "["  CLOSE_SQUARE "]"  OPEN_CURLY "{"  CLOSE_CURLY "}"

%nterm <std::vector<Alternative>> alternatives
%nterm <std::vector<Term>> items
%nterm <Term> sequence item factor piece primary leaf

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
  %empty                        { $$ = term(Kind::sequence, 0); }
| items                         { $$ = Term{Kind::sequence, 0, $items}; }

items:
  item                          { $$.push_back($item); }
| items[list] item              { $$ = appended($list, $item); }
| items[list] "," item          { $$ = appended($list, $item); }

item:
  factor
| factor[all] "-"[sign] factor[but]  { $$ = term(Kind::exception, $sign, $all, $but); }

factor:
  piece
| "count"[number] piece         { $$ = term(Kind::counted, $number, $piece); }

piece:
  primary
| primary "*"                   { $$ = term(Kind::repetition, 0, $primary); }
| primary "+"                   { $$ = term(Kind::one_or_more, 0, $primary); }
| primary "?"                   { $$ = term(Kind::optional, 0, $primary); }

primary:
  leaf
| leaf[first] "..."[dots] leaf[last]  { $$ = term(Kind::range, $dots, $first, $last); }
| "(" alternatives[inner] ")"   { $$ = choice_of($inner); }
| "[" alternatives[inner] "]"   { $$ = term(Kind::optional, 0, choice_of($inner)); }
| "{" alternatives[inner] "}"   { $$ = term(Kind::repetition, 0, choice_of($inner)); }

leaf:
  "symbol"[token]               { $$ = term(Kind::symbol, $token); }

%%

namespace twinparse::workbench::ebnf {

static Parser::symbol_type yylex(const std::vector<Lexeme>& tokens, std::uint32_t& next) {
  const std::uint32_t index = next++;
  const TokenKind kind = tokens[index].kind;
  if (kind == TokenKind::end) return Parser::make_YYEOF();
  if (kind > TokenKind::close_curly) return Parser::make_YYUNDEF();
  const int token =
      Parser::token::TOKEN_HEAD + static_cast<int>(kind) - static_cast<int>(TokenKind::head);
  return kind <= TokenKind::ellipsis ? Parser::symbol_type(token, index) : Parser::symbol_type(token);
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
