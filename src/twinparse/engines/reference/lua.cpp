// Lua 5.4, after section 9 of its manual.
#include <array>

#include "twinparse/engines/reference/descent.h"
#include "twinparse/engines/reference/lua_scanner.h"
#include "twinparse/engines/reference/parsers.h"

namespace twinparse::reference::lua {

using enum Token;

/// The binary operators from loose to tight, as in section 3.4.8. The unary ones are below "^".
constexpr auto operator_levels = std::to_array<TokenSet>({
    {kw_or},
    {kw_and},
    {less, greater, less_equal, greater_equal, tilde_equal, double_equal},
    {bar},
    {tilde},
    {ampersand},
    {shift_left, shift_right},
    {double_dot},
    {plus, minus},
    {star, slash, double_slash, percent},
    {caret},
});
constexpr TokenSet right_associative{double_dot, caret};

/// How tightly each token binds as a binary operator: from 1 up, and 0 if it is none.
constexpr auto powers = [] {
  std::array<std::uint8_t, token_count> table{};
  for (std::size_t token = 0; token < token_count; ++token) {
    for (std::size_t level = 0; level < operator_levels.size(); ++level) {
      if (operator_levels[level].contains(static_cast<Token>(token))) {
        table[token] = static_cast<std::uint8_t>(level + 1);
      }
    }
  }
  return table;
}();

constexpr int power_of(Token token) { return powers[static_cast<std::size_t>(token)]; }

constexpr TokenSet binary_operators = [] {
  TokenSet all;
  for (const TokenSet level : operator_levels) all |= level;
  return all;
}();

constexpr TokenSet prefix_starts{name, left_paren};
constexpr TokenSet argument_starts{left_paren, left_brace, string};
constexpr TokenSet suffix_starts = argument_starts | TokenSet{dot, left_bracket, colon};
constexpr TokenSet exp_starts =
    prefix_starts | TokenSet{kw_nil,      kw_true,    kw_false, integer, real, string, ellipsis,
                             kw_function, left_brace, minus,    kw_not,  hash, tilde};
constexpr TokenSet statement_starts =
    prefix_starts | TokenSet{semicolon, double_colon, kw_break, kw_goto,     kw_do,   kw_while,
                             kw_repeat, kw_if,        kw_for,   kw_function, kw_local};

constexpr TokenSet tokens =
    binary_operators | suffix_starts | exp_starts | statement_starts |
    TokenSet{kw_return, kw_then, kw_elseif, kw_else,     kw_end,        kw_until,
             kw_in,     equal,   comma,     right_paren, right_bracket, right_brace};

namespace {

class Lua final : public DescentOver<LuaScanner> {
  void start() override { block(); }

  // block ::= { statement } [ return_statement ]
  Phrase block() {
    const Rule rule(*this);
    Phrase whole = at(statement_starts) || at(kw_return) ? before_next() : after(last());
    while (at(statement_starts)) whole = join(whole, statement());
    if (at(kw_return)) whole = join(whole, return_statement());
    return tree.node(Kind::block, whole);
  }

  // statement ::= ";" | label | "break" | "goto" name | "do" block "end" | while_loop | repeat_loop
  //   | conditional | for_loop | function_statement | local | assignment_or_call
  Phrase statement() {
    const Rule rule(*this);
    switch (next_token()) {
      case semicolon: return take();
      case double_colon: return label();
      case kw_break: return tree.node(Kind::break_statement, take());
      case kw_goto: return prefix(Kind::goto_statement, &Lua::identifier);
      case kw_do: return tree.node(Kind::do_block, do_end());
      case kw_while: return while_loop();
      case kw_repeat: return repeat_loop();
      case kw_if: return conditional();
      case kw_for: return for_loop();
      case kw_function: return function_statement();
      case kw_local: return local();
      default: return assignment_or_call();
    }
  }

  // return_statement ::= "return" [ expressions ] [ ";" ]
  Phrase return_statement() {
    const Rule rule(*this);
    Phrase whole = take();
    if (at(exp_starts)) whole = join(whole, expressions());
    whole = tree.node(Kind::return_statement, whole);
    return at(semicolon) ? join(whole, take()) : whole;
  }

  // label ::= "::" name "::"
  Phrase label() {
    const Rule rule(*this);
    const Phrase first = take();
    const Phrase title = require_name();
    return tree.node(Kind::label, first, title, require(double_colon));
  }

  // do_end ::= "do" block "end"
  Phrase do_end() {
    const Rule rule(*this);
    return enclosed(kw_do, &Lua::block, kw_end);
  }

  // while_loop ::= "while" exp do_end
  Phrase while_loop() {
    const Rule rule(*this);
    const Phrase first = take();
    const Phrase condition = exp();
    return tree.node(Kind::while_loop, first, condition, do_end());
  }

  // repeat_loop ::= "repeat" block "until" exp
  Phrase repeat_loop() {
    const Rule rule(*this);
    const Phrase first = take();
    const Phrase inside = block();
    return tree.node(Kind::repeat_loop, first, inside, following(kw_until, &Lua::exp));
  }

  // conditional ::= "if" branch { "elseif" branch } [ "else" block ] "end"
  Phrase conditional() {
    const Rule rule(*this);
    Phrase whole = take();
    whole = join(whole, branch());
    while (at(kw_elseif)) whole = join(whole, prefix(Kind::elseif, &Lua::branch));
    if (accept(kw_else)) whole = join(whole, block());
    return tree.node(Kind::conditional, whole, require(kw_end));
  }

  // branch ::= exp "then" block
  Phrase branch() {
    const Rule rule(*this);
    const Phrase condition = exp();
    return join(condition, following(kw_then, &Lua::block));
  }

  // for_loop ::= "for" name ("=" exp "," exp [ "," exp ] | { "," name } "in" expressions) do_end
  Phrase for_loop() {
    const Rule rule(*this);
    const Phrase first = take();
    Phrase head = require_name();
    if (accept(equal)) {
      head = join(head, exp());
      head = join(head, following(comma, &Lua::exp));
      if (accept(comma)) head = join(head, exp());
      return tree.node(Kind::for_up, first, head, do_end());
    }
    while (accept(comma)) head = join(head, require_name());
    head = tree.node(Kind::names, head);
    head = join(head, following(kw_in, &Lua::expressions));
    return tree.node(Kind::for_in, first, head, do_end());
  }

  // function_statement ::= "function" name { "." name } [ ":" name ] body
  Phrase function_statement() {
    const Rule rule(*this);
    const Phrase first = take();
    Phrase title = require_name();
    while (accept(dot)) title = tree.node(Kind::field, title, require_name());
    if (accept(colon)) title = tree.node(Kind::method, title, require_name());
    return tree.node(Kind::function_statement, first, title, body());
  }

  // local ::= "local" ("function" name body | declaration { "," declaration } [ "=" expressions ])
  Phrase local() {
    const Rule rule(*this);
    Phrase whole = take();
    if (accept(kw_function)) {
      whole = join(whole, require_name());
      return tree.node(Kind::local_function, whole, body());
    }
    whole = join(whole, tree.node(Kind::names, list(&Lua::declaration, comma)));
    if (accept(equal)) whole = join(whole, expressions());
    return tree.node(Kind::local, whole);
  }

  // declaration ::= name [ "<" name ">" ]
  Phrase declaration() {
    const Rule rule(*this);
    const Phrase variable = require_name();
    if (!accept(less)) return variable;
    const Phrase attribute = require_name();
    return tree.node(Kind::attribute, variable, attribute, require(greater));
  }

  // assignment_or_call ::= variable { "," variable } "=" expressions | call
  //
  // Both are a prefix_exp, and only its last suffix tells which.
  Phrase assignment_or_call() {
    const Rule rule(*this);
    const Phrase first = prefix_exp();
    if (is_bare(first, Kind::call, Kind::method_call)) return first;
    Phrase targets = as_variable(first);
    while (accept(comma)) targets = join(targets, as_variable(prefix_exp()));
    targets = tree.node(Kind::targets, targets);
    return tree.node(Kind::assignment, targets, following(equal, &Lua::expressions));
  }

  // body ::= parameters block "end"
  Phrase body() {
    const Rule rule(*this);
    const Phrase head = parameters();
    const Phrase inside = block();
    return join(head, inside, require(kw_end));
  }

  // parameters ::= "(" [ { name "," } (name | "...") ] ")"
  Phrase parameters() {
    const Rule rule(*this);
    Phrase whole = require(left_paren);
    for (bool has_more = !at(right_paren); has_more;) {
      const bool is_vararg = at(ellipsis);
      whole = join(whole, is_vararg ? leaf(Kind::vararg) : require_name());
      has_more = !is_vararg && accept(comma);
    }
    return tree.node(Kind::parameters, whole, require(right_paren));
  }

  // expressions ::= exp { "," exp }
  Phrase expressions() {
    const Rule rule(*this);
    return list(&Lua::exp, comma);
  }

  Phrase identifier() { return require_name(); }
  Phrase exp() { return exp_above(0); }
  Phrase unary_operand() { return exp_above(power_of(caret) - 1); }

  // exp ::= operand { binary_operator exp }, with the operators that bind tighter than `floor`
  Phrase exp_above(int floor) {
    const Rule rule(*this, "exp");
    Phrase left = operand();
    while (at(binary_operators) && power_of(next_token()) > floor) {
      const Token op = next_token();
      take();
      const Phrase right = exp_above(power_of(op) - (right_associative.contains(op) ? 1 : 0));
      left = tree.node(binary_kind(op), left, right);
    }
    return left;
  }

  // operand ::= prefix_exp | "nil" | "true" | "false" | integer | real | string | "..." | table
  //   | "function" body | ("-" | "not" | "#" | "~") exp
  Phrase operand() {
    const Rule rule(*this);
    if (!at(exp_starts)) return fail();
    switch (next_token()) {
      case kw_nil: return leaf(Kind::nil);
      case kw_true:
      case kw_false: return leaf(Kind::boolean);
      case integer: return leaf(Kind::integer);
      case real: return leaf(Kind::real);
      case string: return leaf(Kind::string);
      case ellipsis: return leaf(Kind::vararg);
      case left_brace: return table();
      case kw_function: return prefix(Kind::function, &Lua::body);
      case minus: return prefix(Kind::neg, &Lua::unary_operand);
      case kw_not: return prefix(Kind::logical_not, &Lua::unary_operand);
      case hash: return prefix(Kind::len, &Lua::unary_operand);
      case tilde: return prefix(Kind::bnot, &Lua::unary_operand);
      default: return prefix_exp();
    }
  }

  // prefix_exp ::= (name | group) { "." name | "[" exp "]" | ":" name arguments | arguments }
  Phrase prefix_exp() {
    const Rule rule(*this);
    Phrase left = at(name) ? leaf(Kind::name) : group();
    while (at(suffix_starts)) {
      if (accept(dot)) {
        left = tree.node(Kind::field, left, require_name());
      } else if (at(left_bracket)) {
        left = tree.node(Kind::index, left, enclosed(left_bracket, &Lua::exp, right_bracket));
      } else if (accept(colon)) {
        left = join(left, require_name());
        left = tree.node(Kind::method_call, left, arguments());
      } else {
        left = tree.node(Kind::call, left, arguments());
      }
    }
    return left;
  }

  // group ::= "(" exp ")"
  //
  // The brackets cut several values to one, and only then make a node.
  Phrase group() {
    const Rule rule(*this);
    const Phrase whole = bracketed(&Lua::exp);
    return has_just_built(Kind::call, Kind::method_call, Kind::vararg)
               ? tree.node(Kind::paren, whole)
               : whole;
  }

  // arguments ::= "(" [ expressions ] ")" | table | string
  Phrase arguments() {
    const Rule rule(*this);
    if (!at(left_paren)) return at(string) ? leaf(Kind::string) : table();
    Phrase whole = take();
    if (at(exp_starts)) whole = join(whole, expressions());
    return join(whole, require(right_paren));
  }

  // table ::= "{" [ entry { ("," | ";") entry } [ "," | ";" ] ] "}"
  Phrase table() {
    const Rule rule(*this);
    Phrase whole = require(left_brace);
    while (at(exp_starts) || at(left_bracket)) {
      whole = join(whole, entry());
      if (!accept(comma) && !accept(semicolon)) break;
    }
    return tree.node(Kind::table, whole, require(right_brace));
  }

  // entry ::= "[" exp "]" "=" exp | name "=" exp | exp
  //
  // A name is an exp too, so no second token of look-ahead is needed.
  Phrase entry() {
    const Rule rule(*this);
    if (at(left_bracket)) {
      const Phrase key = enclosed(left_bracket, &Lua::exp, right_bracket);
      return tree.node(Kind::keyed_entry, key, following(equal, &Lua::exp));
    }
    const Phrase first = exp();
    if (!is_bare(first, Kind::name) || !accept(equal)) return first;
    return tree.node(Kind::named_entry, first, exp());
  }

  Phrase as_variable(Phrase phrase) {
    return is_bare(phrase, Kind::name, Kind::field, Kind::index) ? phrase : fail();
  }

  template <class... Kinds>
  bool has_just_built(Kinds... kinds) const {
    return !has_failed() && ((tree.nodes().back().kind == kinds) || ...);
  }

  /// Whether the phrase that was just parsed is a node of one of these kinds, with no brackets.
  template <class... Kinds>
  bool is_bare(Phrase phrase, Kinds... kinds) const {
    return has_just_built(kinds...) && tree.nodes().back().span == phrase.span;
  }
};

}  // namespace

std::unique_ptr<Parser> make_parser(ScanOptions /*options*/) { return std::make_unique<Lua>(); }

}  // namespace twinparse::reference::lua
