#include "twinparse/crosscheck/running/answer_patterns.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "twinparse/support/utf8.h"

namespace twinparse::crosscheck {
namespace {

/// Nothing where a column may count bytes or characters, and the two differ.
std::optional<std::size_t> offset_at(std::string_view text, std::size_t line, std::size_t column) {
  std::size_t start = 0;
  for (; line > 1; --line) {
    start = text.find('\n', start);
    if (start++ == std::string_view::npos) return text.size();
  }
  // A column of 0 is the byte before the line.
  if (column == 0) return start == 0 ? 0 : start - 1;
  const std::string_view before =
      text.substr(start, std::min(column - 1, text.find('\n', start) - start));
  if (std::ranges::any_of(before, utf8::is_continuation)) return std::nullopt;
  return start + before.size();
}

}  // namespace

AnswerPatterns::AnswerPatterns(const Commands& settings)
    : reject_("--reject-pattern", settings.reject_pattern),
      ignore_("--ignore-pattern", settings.ignore_pattern),
      crash_("--crash-pattern", settings.crash_pattern),
      error_at_("--error-at", settings.error_at) {
  if (!error_at_.is_empty() && error_at_.group_count() != 1 && error_at_.group_count() != 2) {
    throw Error(fmt::format(
        "--error-at '{}' needs one group for a byte offset, or two for a line and a column",
        settings.error_at));
  }
}

bool AnswerPatterns::means_failure(std::string_view output) const {
  return reject_.is_found_in(output) || crash_.is_found_in(output);
}

Verdict AnswerPatterns::refusal(std::initializer_list<std::string_view> outputs,
                                std::string_view input) const {
  const auto shows = [&](const OutputPattern& pattern) {
    return std::ranges::any_of(outputs,
                               [&](std::string_view text) { return pattern.is_found_in(text); });
  };
  if (shows(crash_)) return {Verdict::Status::crashed};
  if (shows(ignore_)) return Verdict::skip();
  for (const std::string_view output : outputs) {
    if (const auto offset = place_in(output, input)) return Verdict::reject_at(*offset);
  }
  return Verdict::reject();
}

std::optional<std::size_t> AnswerPatterns::place_in(std::string_view output,
                                                    std::string_view input) const {
  std::vector<std::size_t> numbers;
  for (const std::string& digits : error_at_.groups_in(output)) {
    const char* const end = digits.data() + digits.size();
    const auto [stop, error] = std::from_chars(digits.data(), end, numbers.emplace_back());
    if (error != std::errc() || stop != end) return std::nullopt;
  }
  if (numbers.empty()) return std::nullopt;
  return numbers.size() == 1 ? numbers[0] : offset_at(input, numbers[0], numbers[1]);
}

}  // namespace twinparse::crosscheck
