#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "twinparse/syntax/token.h"

namespace twinparse {

/// The node kinds of all built-in languages. A tree of another language casts its own numbers to
/// Kind and comes with its own labels.
// clang-format off
enum class Kind : std::uint32_t {
  // Leaves.
  integer, real, name, string, boolean, type,
  // Operators.
  add, subtract, multiply, divide, power, div, mod, logical_and, logical_or,
  less, greater, less_equal, greater_equal, equal, double_equal, bang_equal, less_greater,
  arrow, neg, pos, logical_not,
  // Expressions.
  let, call, conditional, fn, app,
  // Pascal.
  program, var, block, assign, read, write, while_loop, for_up, for_down,
  // The drills.
  a, b, c, t,
  // Lua: leaves, operators, other expressions, parts, and statements.
  nil, vararg,
  percent, floor_divide, concatenate, bit_and, bit_or, bit_xor, shift_left, shift_right,
  tilde_equal, len, bnot,
  paren, index, field, method_call, function, table,
  named_entry, keyed_entry, parameters, names, targets, attribute, method, elseif,
  assignment, local, local_function, function_statement, do_block, repeat_loop, for_in,
  goto_statement, label, break_statement, return_statement,
};
// clang-format on

/// How nodes of one kind are printed. A leaf shows its text, any other node its children.
struct KindLabel {
  std::string_view name;
  bool is_leaf = false;
};

/// The labels of the built-in kinds, in their order.
std::span<const KindLabel> builtin_labels();

std::string_view name_of(Kind kind);

constexpr bool is_leaf(Kind kind) {
  return kind <= Kind::type || kind == Kind::nil || kind == Kind::vararg;
}

/// The kind of node that a binary operator makes.
constexpr Kind binary_kind(Token token) {
  switch (token) {
    case Token::plus: return Kind::add;
    case Token::minus: return Kind::subtract;
    case Token::star: return Kind::multiply;
    case Token::slash: return Kind::divide;
    case Token::caret: return Kind::power;
    case Token::kw_div: return Kind::div;
    case Token::kw_mod: return Kind::mod;
    case Token::kw_and: return Kind::logical_and;
    case Token::kw_or: return Kind::logical_or;
    case Token::less: return Kind::less;
    case Token::greater: return Kind::greater;
    case Token::less_equal: return Kind::less_equal;
    case Token::greater_equal: return Kind::greater_equal;
    case Token::equal: return Kind::equal;
    case Token::double_equal: return Kind::double_equal;
    case Token::bang_equal: return Kind::bang_equal;
    case Token::less_greater: return Kind::less_greater;
    case Token::arrow: return Kind::arrow;
    case Token::upper_b: return Kind::b;
    case Token::percent: return Kind::percent;
    case Token::double_slash: return Kind::floor_divide;
    case Token::double_dot: return Kind::concatenate;
    case Token::ampersand: return Kind::bit_and;
    case Token::bar: return Kind::bit_or;
    case Token::tilde: return Kind::bit_xor;
    case Token::shift_left: return Kind::shift_left;
    case Token::shift_right: return Kind::shift_right;
    case Token::tilde_equal: return Kind::tilde_equal;
    default: return Kind::app;  // Application is the operator without a token.
  }
}

}  // namespace twinparse
