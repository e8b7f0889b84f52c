#include "twinparse/semantics/core/input_words.h"

#include <algorithm>

namespace twinparse::semantics {
namespace {

/// The bytes of the blank that `text` starts with, or 0. Ctrl-Z ends some files.
std::size_t blank_length(std::string_view text) {
  constexpr std::string_view no_break_space = "\u00A0";
  if (text.starts_with(no_break_space)) return no_break_space.size();
  return std::string_view(" \t\n\r\f\x1A").find(text.front()) == std::string_view::npos ? 0 : 1;
}

}  // namespace

std::optional<std::string> InputWords::next() {
  for (; lines_to_skip_ > 0; --lines_to_skip_) drop_line();
  std::string word;
  while (word.size() < longest_word && has_more()) {
    const std::size_t blank = blank_length(rest_);
    if (blank > 0 && !word.empty()) break;
    if (blank == 0) word += rest_.front();
    rest_.remove_prefix(blank == 0 ? 1 : blank);
  }
  return word.empty() ? std::nullopt : std::optional(word);
}

void InputWords::drop_line() {
  while (has_more()) {
    const std::size_t end = rest_.find_first_of("\r\n");
    const char last = rest_[std::min(end, rest_.size() - 1)];
    rest_.remove_prefix(std::min(end, rest_.size() - 1) + 1);
    if (last == '\r' && has_more() && rest_.front() == '\n') rest_.remove_prefix(1);
    if (end != std::string_view::npos) return;
  }
}

bool InputWords::refill() {
  decoded_.truncate(0);
  while (decoded_.empty() && !at_end_) {
    const std::string_view bytes = read_some_();
    at_end_ = bytes.empty();
    at_end_ ? decoder_.flush(decoded_) : decoder_.feed(bytes, decoded_);
  }
  rest_ = {decoded_.begin(), decoded_.size()};
  return !rest_.empty();
}

}  // namespace twinparse::semantics
