#pragma once

// EBNF, and its *dialects* ISO 14977, W3C's EBNF and ABNF, are read in the same steps:
//
//   1. `fold` leaves one byte a character, and gives look-alikes such as `∣` and `|` the same byte.
//   2. The notation's Flex scanner splits that into tokens, and its *layout* decides what only
//   their
//      surroundings can, such as which name is the *head* of a rule.
//   3. One Bison parser builds *terms*, whose leaves are tokens (document.h).
//   4. The notation says what each leaf means, which gives *productions* (productions.h).
//   5. The builder spells out counts, sets and exceptions, which gives the grammar (builder.h).
//
// Plain EBNF has two *styles*: *quoted*, and *blackboard*, in which marks are terminals.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "twinparse/support/ascii.h"
#include "twinparse/syntax/span.h"
#include "twinparse/workbench/model/grammar.h"

namespace twinparse::workbench::ebnf {

// clang-format off
enum class TokenKind : std::uint8_t {
  end, head, symbol, bar, count, minus, ellipsis, comma, terminator, star, plus, question,
  open_round, close_round, open_square, close_square, open_curly, close_curly,
  // These never reach the parser in a good grammar.
  arrow, mark, invalid,
};
// clang-format on

struct Lexeme {
  TokenKind kind = TokenKind::end;
  Span span;  ///< In characters, not bytes.
  bool is_quoted = false;

  friend bool operator==(const Lexeme&, const Lexeme&) = default;
};

/// The bytes that stand for characters past ASCII in folded text.
namespace folded {
inline constexpr char letter = '\x80';
inline constexpr char arrow = '\x81';
inline constexpr char opening_double_quote = '\x82';
inline constexpr char closing_double_quote = '\x83';
inline constexpr char opening_single_quote = '\x84';
inline constexpr char closing_single_quote = '\x85';
inline constexpr char prime = '\x86';
inline constexpr char mark = '\x87';
inline constexpr char double_arrow = '\x88';
inline constexpr char ellipsis = '\x89';
inline constexpr char minus = '\x8A';
inline constexpr char left_arrow = '\x8B';
inline constexpr char control = '\x01';

constexpr bool is_letter(char c) { return c == letter || ascii::starts_name(c); }
constexpr bool is_prime(char c) { return c == '\'' || c == prime || c == closing_single_quote; }
constexpr bool is_quote(char c) {
  return std::string_view("\"'`\x82\x83\x84\x85").find(c) != std::string_view::npos;
}
}  // namespace folded

struct FoldedText {
  std::string characters;              ///< Every line end is a '\n', and every blank a space.
  std::vector<std::uint32_t> offsets;  ///< Of each character in the source, and of its end.

  Span in_source(Span span) const { return {offsets[span.begin], offsets[span.end]}; }
};

FoldedText fold(std::string_view text);

/// The tokens, with `end` last. Only the quoted style has literals and comments.
std::vector<Lexeme> scan(std::string_view characters, Notation style);

struct Term {
  // clang-format off
  enum class Kind : std::uint8_t {
    symbol, sequence, choice, optional, repetition, one_or_more, counted, exception, range,
  };
  // clang-format on

  Kind kind = Kind::sequence;
  std::uint32_t token = 0;  ///< The index of the symbol, the count, the minus or the ellipsis.
  std::vector<Term> items{};

  friend bool operator==(const Term&, const Term&) = default;
};

struct Alternative {
  Term items;
  std::uint32_t opener = 0;  ///< The index of the bar before it; 0 for the first.

  friend bool operator==(const Alternative&, const Alternative&) = default;
};

struct Definition {
  std::uint32_t head = 0;
  std::vector<Alternative> alternatives;

  friend bool operator==(const Definition&, const Definition&) = default;
};

struct Parse {
  std::vector<Definition> definitions;
  std::optional<std::uint32_t> refused;  ///< The first token that cannot go on.
};

/// Parses settled tokens.
Parse parse(const std::vector<Lexeme>& tokens);

}  // namespace twinparse::workbench::ebnf
