#include "twinparse/workbench/notations/productions/layout.h"

#include <algorithm>

namespace twinparse::workbench::ebnf {
namespace {

class HeadFinder {
 public:
  HeadFinder(const Tokens& tokens, std::string_view characters, Notation style)
      : tokens_(tokens), characters_(characters), style_(style) {}

  Tokens run() && {
    for (std::size_t i = 0; i < tokens_.size(); ++i) {
      const std::optional<Span> arrow = arrow_of_head(i);
      result_.push_back(tokens_[i]);
      if (!arrow) continue;
      result_.back().kind = TokenKind::head;
      last_arrow_ = arrow->in(characters_);
      if (style_ == Notation::blackboard) last_column_ = column_of(tokens_[i], characters_);
      while (tokens_[i].span.end < arrow->end) ++i;
    }
    return std::move(result_);
  }

 private:
  std::optional<Span> arrow_of_head(std::size_t i) const {
    if (tokens_[i].kind != TokenKind::symbol || tokens_[i].is_quoted) return std::nullopt;
    if (style_ != Notation::quoted && style_ != Notation::blackboard &&
        !is_dialect_name(tokens_[i]))
      return std::nullopt;
    const Lexeme& next = tokens_[i + 1];
    const auto weak =
        static_cast<std::uint32_t>(weak_arrow_length(characters_.substr(next.span.begin)));
    if (next.kind == TokenKind::end || (next.kind != TokenKind::arrow && weak == 0) ||
        !can_start_rule(i)) {
      return std::nullopt;
    }
    if (next.kind == TokenKind::arrow) return next.span;
    const Span arrow{next.span.begin, next.span.begin + weak};
    return could_be_alternative(tokens_[i], arrow.in(characters_)) ? std::nullopt
                                                                   : std::optional(arrow);
  }

  /// In a dialect, classes, values and prose are symbols too.
  bool is_dialect_name(const Lexeme& token) const {
    const char first = characters_[token.span.begin];
    return folded::is_letter(first) || (first == '<' && style_ != Notation::abnf);
  }

  bool can_start_rule(std::size_t i) const {
    if (i == 0 || style_ == Notation::w3c) return true;
    const bool follows_end = tokens_[i - 1].kind == TokenKind::terminator;
    if (style_ == Notation::iso) return follows_end;
    return starts_line(tokens_, i, characters_) || (follows_end && style_ == Notation::quoted);
  }

  /// `id := E` is an alternative after a bar, and goes on with the line above if it is indented.
  bool could_be_alternative(const Lexeme& name, std::string_view arrow) const {
    if (style_ != Notation::blackboard) return style_ != Notation::quoted;
    if (result_.empty()) return false;
    const bool is_awaited =
        is_separator(result_.back().kind) && result_.back().kind != TokenKind::terminator;
    const bool is_indented = column_of(name, characters_) > last_column_;
    if (arrow == last_arrow_) return is_awaited && is_indented;
    return is_awaited || is_indented || (arrow != ":=" && arrow != "-->");
  }

  const Tokens& tokens_;
  std::string_view characters_;
  Notation style_;
  Tokens result_;
  std::string_view last_arrow_;
  std::size_t last_column_ = 0;
};

}  // namespace

Tokens with_heads(const Tokens& tokens, std::string_view characters, Notation style) {
  return HeadFinder(tokens, characters, style).run();
}

Tokens with_operators(const Tokens& tokens, std::string_view characters) {
  Tokens result;
  for (Lexeme token : tokens) {
    const std::string_view text = token.span.in(characters);
    if (text == "." && !result.empty() && touch(result.back(), token) &&
        result.back().span.in(characters).starts_with('.')) {
      result.back() = {TokenKind::ellipsis, {result.back().span.begin, token.span.end}};
      continue;
    }
    if (token.kind == TokenKind::mark && text.size() == 1) {
      if (text[0] == folded::ellipsis) token.kind = TokenKind::ellipsis;
      if (text[0] == '-' || text[0] == folded::minus) token.kind = TokenKind::minus;
    }
    result.push_back(token);
  }
  return result;
}

Tokens with_plain_ranges(const Tokens& tokens) {
  Tokens result;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (tokens[i].kind != TokenKind::ellipsis || i < 3 || tokens[i + 1].kind == TokenKind::end) {
      result.push_back(tokens[i]);
      continue;
    }
    const std::size_t first = i - (tokens[i - 1].kind == TokenKind::bar ? 2 : 1);
    const std::size_t last = i + (tokens[i + 1].kind == TokenKind::bar ? 2 : 1);
    const bool is_range =
        tokens[first].kind == TokenKind::symbol && tokens[last].kind == TokenKind::symbol &&
        (is_separator(tokens[first - 1].kind) || is_opening(tokens[first - 1].kind)) &&
        (is_separator(tokens[last + 1].kind) || is_closing(tokens[last + 1].kind));
    if (is_range && first + 2 == i) result.pop_back();
    result.push_back(tokens[i]);
    if (is_range) i = last - 1;
  }
  return result;
}

bool starts_line(const Tokens& tokens, std::size_t index, std::string_view characters) {
  if (index == 0) return true;
  const Span gap{tokens[index - 1].span.end, tokens[index].span.begin};
  return gap.in(characters).find('\n') != std::string_view::npos;
}

std::size_t column_of(const Lexeme& token, std::string_view characters) {
  return token.span.begin - (characters.rfind('\n', token.span.begin) + 1);
}

std::size_t weak_arrow_length(std::string_view text) {
  for (const std::string_view arrow : {":=", "-->", "--->", "\x8A->", "=>", "\x88"}) {
    if (text.starts_with(arrow)) return arrow.size();
  }
  return 0;
}

bool is_opening(TokenKind kind) {
  return kind == TokenKind::open_round || kind == TokenKind::open_square ||
         kind == TokenKind::open_curly;
}

bool is_closing(TokenKind kind) {
  return kind == TokenKind::close_round || kind == TokenKind::close_square ||
         kind == TokenKind::close_curly;
}

bool is_separator(TokenKind kind) {
  return kind == TokenKind::head || kind == TokenKind::bar || kind == TokenKind::terminator ||
         kind == TokenKind::end;
}

}  // namespace twinparse::workbench::ebnf
