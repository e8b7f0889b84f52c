#pragma once

#include <chrono>
#include <cstdint>
#include <mutex>
#include <string>
#include <string_view>

namespace twinparse::cli {

/// A line on standard error that shows how far a long run has come. It appears on a terminal only,
/// after half a second, and is wiped at the end. Any thread may update it, as often as it likes.
class ProgressLine {
 public:
  explicit ProgressLine(std::string label);
  ~ProgressLine() { wipe(); }

  /// A `total` of 0 is unknown, and draws no bar.
  void update(std::uint64_t done, std::uint64_t total = 0, std::string_view detail = {});

  /// Makes room for other output. The next update draws the line again.
  void wipe();

 private:
  using Clock = std::chrono::steady_clock;

  std::string label_;
  bool is_enabled_;
  bool is_drawn_ = false;
  Clock::time_point next_drawing_;
  std::mutex mutex_;
};

}  // namespace twinparse::cli
