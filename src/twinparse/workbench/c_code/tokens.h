#pragma once

// The C and C++ in Flex and Bison files, read far enough to see what decides tokens. `scan` makes
// *tokens*, the `Preprocessor` expands macros, `mark_phrases` settles what only a compiler could
// know for sure, such as which names are types, and `grammar/c.y` makes a tree of *nodes*. A `Unit`
// holds the functions and variables of a file. Nothing here refuses code: what cannot be read
// becomes an *unreadable* node.

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "twinparse/syntax/span.h"

namespace twinparse::workbench::c {

enum class TokenKind : std::uint8_t { name, number, character, string, mark };

struct Token {
  TokenKind kind = TokenKind::mark;
  std::string_view text{};
  Span place{};  ///< for what a macro made, where the macro was used; empty in another file
  bool starts_line = false;
  bool follows_blank = false;

  [[nodiscard]] bool is(std::string_view word) const { return text == word; }
  [[nodiscard]] bool is_name() const { return kind == TokenKind::name; }
};

using Tokens = std::vector<Token>;
using TokenSpan = std::span<const Token>;

/// The tokens point into `code`, and their places count from `offset`.
Tokens scan(std::string_view code, std::uint32_t offset = 0);

/// The length of the name, literal, comment or run of blanks at the front of `code`, or else 1.
std::size_t piece_length(std::string_view code);

/// For each bracket the index of its partner. For any other token, and a bracket without a partner,
/// its own index.
std::vector<std::size_t> match_brackets(TokenSpan tokens);

/// The bytes that a string or character literal stands for.
std::string literal_value(std::string_view literal);

/// Whether `word` is one of `words`, which single spaces separate.
bool is_one_of(std::string_view word, std::string_view words);

/// `c` of `a::b::c`.
std::string_view last_name(std::string_view qualified);

}  // namespace twinparse::workbench::c
