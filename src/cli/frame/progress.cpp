#include "cli/frame/progress.h"

#include <algorithm>
#include <cstdio>

#include "cli/frame/console.h"
#include "twinparse/support/utf8.h"

namespace twinparse::cli {
namespace {

using std::chrono::milliseconds;

constexpr const char* clear_line = "\r\x1B[K";
constexpr std::size_t line_width = 75;

std::string describe(std::uint64_t done, std::uint64_t total) {
  if (total == 0) return std::to_string(done);
  constexpr std::size_t width = 20;
  const auto share = static_cast<double>(std::min(done, total)) / static_cast<double>(total);
  const auto filled = static_cast<std::size_t>(share * width);
  return "[" + std::string(filled, '#') + std::string(width - filled, '.') + "] " +
         std::to_string(done) + "/" + std::to_string(total);
}

}  // namespace

ProgressLine::ProgressLine(std::string label)
    : label_(std::move(label)),
      is_enabled_(can_decorate_standard_error()),
      next_drawing_(Clock::now() + milliseconds(500)) {}

void ProgressLine::update(std::uint64_t done, std::uint64_t total, std::string_view detail) {
  if (!is_enabled_) return;
  const std::lock_guard lock(mutex_);
  if (Clock::now() < next_drawing_) return;
  next_drawing_ = Clock::now() + milliseconds(100);
  const std::string line = label_ + " " + describe(done, total) + " " + std::string(detail);
  std::fputs((clear_line + utf8::excerpt(line, line_width)).c_str(), stderr);
  is_drawn_ = true;
}

void ProgressLine::wipe() {
  const std::lock_guard lock(mutex_);
  if (std::exchange(is_drawn_, false)) std::fputs(clear_line, stderr);
}

}  // namespace twinparse::cli
