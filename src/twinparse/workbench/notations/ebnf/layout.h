#pragma once

#include "twinparse/workbench/notations/ebnf/syntax.h"

namespace twinparse::workbench::ebnf {

/// Decides what a token is by its surroundings. A name that starts a line and the arrow after it
/// become one `head`. In blackboard style, `{ ... }*` becomes a repetition and all other marks
/// become symbols: each bracket one, and each run of the others one.
std::vector<Lexeme> settle(const std::vector<Lexeme>& tokens, std::string_view characters,
                           Notation style);

/// Whether `tokens[index]` is the first on its line.
bool starts_line(const std::vector<Lexeme>& tokens, std::size_t index, std::string_view characters);

bool is_opening(TokenKind kind);
bool is_closing(TokenKind kind);

}  // namespace twinparse::workbench::ebnf
