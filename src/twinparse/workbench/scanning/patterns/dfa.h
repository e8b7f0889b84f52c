#pragma once

#include <array>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "twinparse/workbench/scanning/patterns/pattern.h"

namespace twinparse::workbench {

/// Matches many regular expressions at once. Bytes that no expression tells apart form a *class*,
/// and the table has a row for each state, with a cell for each class.
class Dfa {
 public:
  /// From 0 to `state_count() - 1`.
  using State = std::uint32_t;
  static constexpr State dead = 0;
  static constexpr std::uint32_t no_expression = std::numeric_limits<std::uint32_t>::max();
  static constexpr std::size_t max_states = 60'000;

  /// What the constructor throws if the automaton grows past its limits.
  struct TooLarge : std::exception {
    explicit TooLarge(std::uint32_t culprit) : expression(culprit) {}
    std::uint32_t expression;  ///< the one that has the most part in it
  };

  Dfa() = default;
  /// Each of `starts` lists the expressions that compete when matching begins there.
  Dfa(const std::vector<Regex>& expressions, const std::vector<std::vector<std::uint32_t>>& starts);

  [[nodiscard]] State start(std::size_t index) const { return starts_[index]; }
  [[nodiscard]] State next(State state, char byte) const {
    return next_by_class(state, class_of(byte));
  }
  /// The first expression that matches the text which leads to `state`, or `no_expression`.
  [[nodiscard]] std::uint32_t winner(State state) const { return winners_[state]; }
  /// All of them, in rising order.
  [[nodiscard]] std::span<const std::uint32_t> matches(State state) const {
    return matches_[state];
  }

  [[nodiscard]] std::size_t state_count() const { return winners_.size(); }
  [[nodiscard]] std::uint32_t class_count() const { return class_count_; }
  [[nodiscard]] std::uint32_t class_of(char byte) const {
    return class_of_[static_cast<unsigned char>(byte)];
  }
  [[nodiscard]] State next_by_class(State state, std::uint32_t byte_class) const {
    return moves_[std::size_t{state} * class_count_ + byte_class];
  }

 private:
  std::array<std::uint8_t, 256> class_of_{};
  std::uint32_t class_count_ = 1;
  std::vector<State> starts_;
  std::vector<std::uint16_t> moves_;
  std::vector<std::uint32_t> winners_;
  std::vector<std::vector<std::uint32_t>> matches_;
};

}  // namespace twinparse::workbench
