#pragma once

// What a token is by its surroundings. Each pass takes tokens with `end` last, and gives such.

#include "twinparse/workbench/notations/productions/syntax.h"

namespace twinparse::workbench::ebnf {

using Tokens = std::vector<Lexeme>;

/// A name and the arrow after it become one `head`, at the start of a line or after a terminator.
/// `:=` and `-->` are arrows too, unless the line could be an alternative of the rule above.
Tokens with_heads(const Tokens& tokens, std::string_view characters, Notation style);

/// Outside the blackboard style, `..`, `...` and `…` become an ellipsis, and a dash a minus.
Tokens with_operators(const Tokens& tokens, std::string_view characters);

/// Drops the bars beside the ellipsis of `"a" | ... | "z"`, if both ends are whole alternatives.
Tokens with_plain_ranges(const Tokens& tokens);

/// Whether `tokens[index]` is the first on its line.
bool starts_line(const Tokens& tokens, std::size_t index, std::string_view characters);

/// The number of characters before a token on its line.
std::size_t column_of(const Lexeme& token, std::string_view characters);

/// The length of the `:=`, `-->` or `=>` that `text` starts with, or 0.
std::size_t weak_arrow_length(std::string_view text);

inline bool touch(const Lexeme& first, const Lexeme& second) {
  return first.span.end == second.span.begin && second.kind != TokenKind::end;
}

bool is_opening(TokenKind kind);
bool is_closing(TokenKind kind);
/// Whether an alternative starts after such a token, or ends before it.
bool is_separator(TokenKind kind);

}  // namespace twinparse::workbench::ebnf
