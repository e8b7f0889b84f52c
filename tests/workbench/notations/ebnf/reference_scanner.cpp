#include <array>

#include "workbench/notations/ebnf/reference.h"

namespace twinparse::workbench::ebnf::reference {
namespace {

using enum TokenKind;

bool is_among(char c, std::string_view set) { return set.find(c) != std::string_view::npos; }
bool is_lower(char c) { return c >= 'a' && c <= 'z'; }
bool is_letter(char c) {
  return is_lower(c) || (c >= 'A' && c <= 'Z') || c == '_' || c == folded::letter;
}
bool is_word(char c) { return is_letter(c) || (c >= '0' && c <= '9'); }
bool is_prime(char c) {
  return c == '\'' || c == folded::prime || c == folded::closing_single_quote;
}
bool ends_literal(char c) { return c == '\n' || c == folded::control; }

class Scanner {
 public:
  Scanner(std::string_view text, Notation style)
      : text_(text), has_quotes_(style == Notation::quoted) {}

  std::vector<Lexeme> scan() {
    std::vector<Lexeme> tokens;
    while (skip_filler()) {
      const std::uint32_t begin = at_;
      const bool is_literal = has_quotes_ && is_among(peek(), "\"'`\x82\x83\x84\x85");
      const TokenKind kind = is_literal ? literal() : other_token();
      tokens.push_back({kind, {begin, at_}, is_literal && kind == symbol});
    }
    const std::uint32_t last = tokens.empty() ? 0 : tokens.back().span.end;
    tokens.push_back({end, {last, last}});
    return tokens;
  }

 private:
  /// The text ends as a line does.
  char peek(std::uint32_t ahead = 0) const {
    return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\n';
  }
  bool sees(std::string_view word) const { return text_.substr(at_).starts_with(word); }
  bool sees_comment() const { return has_quotes_ && (sees("/*") || sees("(*")); }

  template <class Test>
  std::uint32_t end_of_run(std::uint32_t ahead, Test belongs) const {
    while (belongs(peek(ahead))) ++ahead;
    return ahead;
  }

  TokenKind take(std::size_t length, TokenKind kind) {
    at_ += static_cast<std::uint32_t>(length);
    return kind;
  }

  /// Stops at a comment that is never closed. Returns whether a token follows.
  bool skip_filler() {
    while (at_ < text_.size()) {
      if (is_among(peek(), " \n")) {
        ++at_;
      } else if (has_quotes_ && (sees("#") || sees("//"))) {
        at_ += end_of_run(0, [](char c) { return c != '\n'; });
      } else {
        const std::size_t close =
            sees_comment() ? text_.find(sees("/") ? "*/" : "*)", at_ + 2) : text_.npos;
        if (close == text_.npos) return true;
        at_ = static_cast<std::uint32_t>(close + 2);
      }
    }
    return false;
  }

  TokenKind literal() {
    const char quote = peek();
    if (quote == '`') return grave_literal();
    if (!is_among(quote, "\"'")) {
      const std::string_view closers = is_among(quote, "\x82\x83") ? "\x82\x83\"" : "\x84\x85'";
      at_ += end_of_run(1, [&](char c) { return !ends_literal(c) && !is_among(c, closers); });
      return ends_literal(peek()) ? invalid : take(1, symbol);
    }
    const bool is_backslash = peek(1) == '\\' && peek(2) == quote &&
                              (ends_literal(peek(3)) || is_among(peek(3), " |,;)]}"));
    if (is_backslash) return take(3, symbol);
    for (++at_; peek() != quote; at_ += peek() == '\\' && !ends_literal(peek(1)) ? 2 : 1) {
      if (ends_literal(peek())) return invalid;
    }
    return take(1, symbol);
  }

  TokenKind grave_literal() {
    const auto is_visible = [](char c) { return c != ' ' && !ends_literal(c); };
    if (!is_visible(peek(1)) || peek(1) == '`') return take(1, mark);
    const std::uint32_t length =
        end_of_run(2, [&](char c) { return is_visible(c) && !is_among(c, "`'\x85"); });
    return is_visible(peek(length)) ? take(length + 1, symbol) : take(1, mark);
  }

  TokenKind other_token() {
    if (sees_comment()) return take(text_.size() - at_, invalid);
    if (is_word(peek())) return name();
    if (sees("<") && is_letter(peek(1))) return angled_name();
    if (sees("%empty") && !is_lower(peek(6))) return take(6, symbol);
    if (sees("::")) {
      const std::uint32_t blanks_end = end_of_run(2, [](char c) { return c == ' '; });
      return take(peek(blanks_end) == '=' ? blanks_end + 1 : 1, arrow);
    }
    if (sees("->")) return take(2, arrow);
    if (sees(":=") || sees("==") || sees("=>")) return take(2, mark);
    return take(1, kind_of(peek()));
  }

  TokenKind name() {
    std::uint32_t length = end_of_run(0, is_word);
    while (peek(length) == '-' && is_word(peek(length + 1)))
      length = end_of_run(length + 1, is_word);
    return take(end_of_run(length, is_prime), symbol);
  }

  TokenKind angled_name() {
    const std::uint32_t length =
        end_of_run(1, [](char c) { return is_word(c) || is_prime(c) || is_among(c, "- ."); });
    return peek(length) == '>' ? take(end_of_run(length + 1, is_prime), symbol) : take(1, mark);
  }

  static TokenKind kind_of(char c) {
    constexpr std::string_view marks = "=:\x81\x01|,;.*+?()[]{}";
    constexpr std::array kinds{arrow,      arrow,      arrow,       invalid,     bar,
                               comma,      terminator, terminator,  star,        plus,
                               question,   open_round, close_round, open_square, close_square,
                               open_curly, close_curly};
    static_assert(marks.size() == kinds.size());
    return is_among(c, marks) ? kinds[marks.find(c)] : mark;
  }

  std::string_view text_;
  bool has_quotes_;
  std::uint32_t at_ = 0;
};

}  // namespace

std::vector<Lexeme> scan(std::string_view characters, Notation style) {
  return Scanner(characters, style).scan();
}

}  // namespace twinparse::workbench::ebnf::reference
