#pragma once

#include <bit>
#include <cstdint>
#include <initializer_list>
#include <string_view>
#include <vector>

#include "twinparse/syntax/token.h"

namespace twinparse {

/// A set of token kinds in two words.
class TokenSet {
  static_assert(token_count <= 128);

 public:
  constexpr TokenSet() = default;
  constexpr TokenSet(std::initializer_list<Token> tokens) {
    for (const Token token : tokens) insert(token);
  }

  constexpr void insert(Token token) { (is_low(token) ? low_ : high_) |= bit(token); }
  constexpr bool contains(Token token) const {
    return ((is_low(token) ? low_ : high_) & bit(token)) != 0;
  }
  constexpr bool empty() const { return (low_ | high_) == 0; }
  constexpr int size() const { return std::popcount(low_) + std::popcount(high_); }

  /// In the order of their declaration.
  std::vector<Token> tokens() const;
  std::vector<std::string_view> sorted_names() const;

  constexpr TokenSet& operator|=(TokenSet other) {
    low_ |= other.low_;
    high_ |= other.high_;
    return *this;
  }
  friend constexpr TokenSet operator|(TokenSet a, TokenSet b) { return a |= b; }
  friend constexpr TokenSet operator-(TokenSet a, TokenSet b) {
    a.low_ &= ~b.low_;
    a.high_ &= ~b.high_;
    return a;
  }
  friend constexpr TokenSet operator&(TokenSet a, TokenSet b) { return a - (a - b); }
  friend constexpr bool operator==(TokenSet, TokenSet) = default;

 private:
  static constexpr bool is_low(Token token) { return static_cast<unsigned>(token) < 64; }
  static constexpr std::uint64_t bit(Token token) {
    return std::uint64_t{1} << (static_cast<unsigned>(token) % 64);
  }

  std::uint64_t low_ = 0;
  std::uint64_t high_ = 0;
};

}  // namespace twinparse
