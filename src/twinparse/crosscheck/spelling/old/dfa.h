#pragma once

#include <array>
#include <limits>

#include "twinparse/crosscheck/spelling/old/pattern.h"

namespace twinparse::workbench::old {

/// Matches several regular expressions at once, as Flex does: the longest match wins, and at
/// equal length the expression that comes first.
class Dfa {
 public:
  static constexpr std::size_t no_expression = std::numeric_limits<std::size_t>::max();

  struct Match {
    std::size_t expression = no_expression;
    std::size_t length = 0;
  };

  /// Each of `starts` lists the expressions that compete when matching begins there.
  Dfa(const std::vector<Regex>& expressions, const std::vector<std::vector<std::size_t>>& starts);

  /// Never an empty match.
  [[nodiscard]] Match longest_match(std::size_t start, std::string_view text) const;

  /// By expression: a few texts for which it wins, the shortest and plainest first.
  [[nodiscard]] std::vector<std::vector<std::string>> samples(std::size_t start) const;

 private:
  using State = std::uint32_t;
  static constexpr State dead = 0;

  [[nodiscard]] State next(State state, char byte) const {
    return moves_[state * class_count_ + class_of_[static_cast<unsigned char>(byte)]];
  }

  std::size_t expression_count_;
  std::array<std::size_t, 256> class_of_{};  ///< no expression tells the bytes of a class apart
  std::size_t class_count_ = 1;
  std::vector<State> starts_;
  std::vector<State> moves_;
  std::vector<std::size_t> winners_;
};

}  // namespace twinparse::workbench::old
