#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "twinparse/syntax/span.h"

namespace twinparse {

/// The token kinds of all built-in languages.
// clang-format off
enum class Token : std::uint8_t {
  end_of_input, integer, real, name, string,
  // Text that is no token. No grammar takes these, so a parser reports them in their turn.
  invalid_character, unclosed_comment, unclosed_string, unspaced_word,
  // Marks.
  left_paren, right_paren, plus, minus, star, slash, caret,
  less, greater, less_equal, greater_equal, equal, double_equal, bang_equal, less_greater,
  comma, colon, semicolon, dot, assign, arrow, double_arrow,
  // Words.
  kw_let, kw_in, kw_program, kw_var, kw_begin, kw_end, kw_read, kw_write,
  kw_if, kw_then, kw_else, kw_while, kw_do, kw_for, kw_to, kw_downto,
  kw_or, kw_div, kw_mod, kw_and, kw_not, kw_true, kw_false, kw_fn, kw_bool, kw_int,
  upper_fn, upper_if, upper_then, upper_else, upper_true, upper_false, upper_a, upper_b,
  zero, one, two,
  // Lua's marks and words.
  percent, double_slash, hash, ampersand, tilde, bar, shift_left, shift_right, tilde_equal,
  left_brace, right_brace, left_bracket, right_bracket, double_colon, double_dot, ellipsis,
  kw_break, kw_elseif, kw_function, kw_goto, kw_local, kw_nil, kw_repeat, kw_return, kw_until,
  // Text that is no token of Lua.
  malformed_number, invalid_escape, malformed_long_bracket, unclosed_long_string,
};
// clang-format on

inline constexpr std::size_t token_count =
    static_cast<std::size_t>(Token::unclosed_long_string) + 1;

/// The ASCII spelling ("+", "let"), or what the token is ("integer", "end of input").
std::string_view name_of(Token token);
std::optional<Token> token_named(std::string_view name);

/// Whether the token's name is also its text.
constexpr bool has_fixed_spelling(Token token) {
  return token >= Token::left_paren && token < Token::malformed_number;
}

constexpr bool is_lexical_error(Token token) {
  return token >= Token::invalid_character && !has_fixed_spelling(token);
}

/// A token in its place.
struct Lexeme {
  Token token = Token::end_of_input;
  Span span;

  friend constexpr bool operator==(Lexeme, Lexeme) = default;
};

}  // namespace twinparse
