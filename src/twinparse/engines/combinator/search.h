#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "twinparse/syntax/parser.h"

namespace twinparse::combinator {

/// A token with its text.
struct TokenText {
  Token token;
  Span span;
  std::string_view text;
};

/// The furthest token that a path stopped at, and all that would have let a path go on there.
struct Obstacle {
  std::size_t position = 0;
  TokenSet expected;
};

/// What all the paths through one input share: its tokens, the error so far, the depth and the
/// trace. A position is an index into the tokens.
class Search {
 public:
  /// The last of `lexemes` is the end of input. `trace` may be null.
  Search(const Source& source, std::span<const Lexeme> lexemes, const TraceSink* trace = nullptr);

  TokenText word(std::size_t position) const {
    const Lexeme lexeme = lexemes_[position];
    return {lexeme.token, lexeme.span, source_.text(lexeme.span)};
  }

  /// Returns the next position. The end of input can be taken again and again.
  std::size_t take(std::size_t position);
  void refuse(std::size_t position, TokenSet expected);

  /// Whether the token here is none of `openers`, which then count as expected. No openers rule out
  /// nothing, and neither does a traced search, which shows each attempt.
  bool rules_out(std::size_t position, TokenSet openers) {
    if (openers.empty() || openers.contains(lexemes_[position].token) || trace_ != nullptr)
      return false;
    note_obstacle(position, openers);
    return true;
  }

  Obstacle obstacle() const { return obstacle_; }
  void restore(Obstacle obstacle) { obstacle_ = obstacle; }

  /// A rule is asked for a success: its first, or `another`. False past the limit on depth.
  bool enter(std::string_view rule, std::size_t position, bool another);
  /// The rule has a success that ends at `end`, or has none left.
  void leave(std::string_view rule, std::size_t position, std::optional<std::size_t> end);

  /// Once the limit is passed every rule fails, and no success may be trusted.
  bool passed_limit() const { return too_deep_at_.has_value(); }

  /// The passed limit, or else the syntax error at the obstacle.
  Diagnostic error() const;

 private:
  void note_obstacle(std::size_t position, TokenSet expected) {
    if (position > obstacle_.position) obstacle_ = {position};
    if (position == obstacle_.position) obstacle_.expected |= expected;
  }

  bool is_traced() const { return trace_ != nullptr && !passed_limit(); }
  void trace(const std::string& step, std::size_t position) const;

  const Source& source_;
  std::span<const Lexeme> lexemes_;
  const TraceSink* trace_;
  Obstacle obstacle_;
  std::size_t depth_ = 0;
  std::optional<std::size_t> too_deep_at_;
};

/// The tokens that remain on one path.
struct TokenCursor {
  Search* search;
  std::size_t position = 0;
};

}  // namespace twinparse::combinator
