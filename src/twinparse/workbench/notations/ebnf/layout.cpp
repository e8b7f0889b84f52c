#include "twinparse/workbench/notations/ebnf/layout.h"

namespace twinparse::workbench::ebnf {
namespace {

using Tokens = std::vector<Lexeme>;

Tokens with_heads(const Tokens& tokens, std::string_view characters, Notation style) {
  Tokens result;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    result.push_back(tokens[i]);
    const bool is_name = tokens[i].kind == TokenKind::symbol && !tokens[i].is_quoted;
    if (!is_name || tokens[i + 1].kind != TokenKind::arrow) continue;
    if (starts_line(tokens, i, characters) ||
        (style == Notation::quoted && tokens[i - 1].kind == TokenKind::terminator)) {
      result.back().kind = TokenKind::head;
      ++i;
    }
  }
  return result;
}

/// Marks each `{` whose `}` has a star directly after it, and that `}`.
std::vector<bool> find_repetitions(const Tokens& tokens) {
  std::vector<bool> repeats(tokens.size());
  std::vector<std::size_t> open;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (tokens[i].kind == TokenKind::head) open.clear();
    if (tokens[i].kind == TokenKind::open_curly) open.push_back(i);
    if (tokens[i].kind != TokenKind::close_curly || open.empty()) continue;
    const Lexeme& next = tokens[i + 1];
    repeats[i] = next.kind == TokenKind::star && next.span.begin == tokens[i].span.end;
    repeats[open.back()] = repeats[i];
    open.pop_back();
  }
  return repeats;
}

bool is_mark(TokenKind kind) {
  return kind != TokenKind::end && kind != TokenKind::head && kind != TokenKind::symbol &&
         kind != TokenKind::bar && kind != TokenKind::invalid;
}

Tokens with_marks_as_symbols(const Tokens& tokens) {
  const std::vector<bool> repeats = find_repetitions(tokens);
  Tokens result;
  bool is_in_run = false;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const Lexeme token = tokens[i];
    const bool joins_runs =
        is_mark(token.kind) && !is_opening(token.kind) && !is_closing(token.kind);
    if (repeats[i] || !is_mark(token.kind)) {
      result.push_back(token);
      if (token.kind == TokenKind::close_curly) ++i;  // Its star.
    } else if (joins_runs && is_in_run && result.back().span.end == token.span.begin) {
      result.back().span.end = token.span.end;
    } else {
      result.push_back({TokenKind::symbol, token.span});
    }
    is_in_run = joins_runs;
  }
  return result;
}

}  // namespace

Tokens settle(const Tokens& tokens, std::string_view characters, Notation style) {
  Tokens result = with_heads(tokens, characters, style);
  return style == Notation::quoted ? result : with_marks_as_symbols(result);
}

bool starts_line(const Tokens& tokens, std::size_t index, std::string_view characters) {
  if (index == 0) return true;
  const Span gap{tokens[index - 1].span.end, tokens[index].span.begin};
  return gap.in(characters).find('\n') != std::string_view::npos;
}

bool is_opening(TokenKind kind) {
  return kind == TokenKind::open_round || kind == TokenKind::open_square ||
         kind == TokenKind::open_curly;
}

bool is_closing(TokenKind kind) {
  return kind == TokenKind::close_round || kind == TokenKind::close_square ||
         kind == TokenKind::close_curly;
}

}  // namespace twinparse::workbench::ebnf
