#pragma once

// Searches for a sentence with two trees, or one that only one of two grammars has. Neither
// question is decidable, so a search tries all sentences, shortest first, within its *bounds*.
// Terminals are *interchangeable* if the grammar treats them alike, and only one of them is tried.
// A *probe* is a longer sentence, chosen because it is likely to show something.

#include <cstdint>
#include <functional>
#include <limits>

namespace twinparse::workbench {

/// A search ends at whichever of these it reaches first.
struct SearchBounds {
  std::size_t max_length = 12;
  std::uint64_t max_sentences = std::numeric_limits<std::uint64_t>::max();
  std::uint64_t max_steps = 1'000'000'000;  ///< Of the general parser: see `Chart::steps`.
  /// Is called now and then with the steps so far and the length that is being searched.
  std::function<void(std::uint64_t steps, std::size_t length)> on_progress{};
};

/// What a search has spent of its bounds.
class Budget {
 public:
  explicit Budget(const SearchBounds& bounds) : bounds_(bounds) {}

  void count_sentence() { ++sentences_; }

  /// Returns whether the search may go on.
  bool allows(std::uint64_t steps, std::size_t length) {
    constexpr std::uint64_t steps_between_reports = 1'000'000;
    if (bounds_.on_progress && steps >= next_report_) {
      bounds_.on_progress(steps, length);
      next_report_ = steps + steps_between_reports;
    }
    // The empty sentence is always tried, so that every search has a length to report.
    return length == 0 || (steps <= bounds_.max_steps && sentences_ < bounds_.max_sentences);
  }

 private:
  const SearchBounds& bounds_;
  std::uint64_t sentences_ = 0;
  std::uint64_t next_report_ = 0;
};

}  // namespace twinparse::workbench
