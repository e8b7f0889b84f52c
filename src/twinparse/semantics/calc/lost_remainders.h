#pragma once

#include <optional>
#include <vector>

#include "twinparse/syntax/diagnostic.h"

namespace twinparse::semantics::calc {

/// Follows the evaluator's stack, and knows which values rest on a division that dropped a
/// remainder. In an exponent that is seldom meant: `4^(1/2)` is 1.
class LostRemainders {
 public:
  explicit LostRemainders(DiagnosticList& warnings) : warnings_(warnings) {}

  void push_exact() { divisions_.emplace_back(); }
  void push_copy(std::size_t slot) { divisions_.push_back(divisions_[slot]); }

  /// The top `count` values have become one.
  void merge(std::size_t count) {
    for (; count > 1; --count) {
      const std::optional<Span> top = pop();
      if (!divisions_.back()) divisions_.back() = top;
    }
  }

  void drop_second() {
    const std::optional<Span> top = pop();
    divisions_.back() = top;
  }

  void set_top(std::optional<Span> division) { divisions_.back() = division; }

  /// The top value is about to be an exponent.
  void check_exponent() {
    if (!divisions_.back()) return;
    warnings_.add({.span = *divisions_.back(),
                   .message = "this division of integers drops its remainder, and is part of an "
                              "exponent; --real divides exactly, and so does 1.0/2"});
    divisions_.back().reset();
  }

 private:
  std::optional<Span> pop() {
    const std::optional<Span> top = divisions_.back();
    divisions_.pop_back();
    return top;
  }

  DiagnosticList& warnings_;
  std::vector<std::optional<Span>> divisions_;
};

}  // namespace twinparse::semantics::calc
